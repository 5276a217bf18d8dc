import { css } from '../../toolkit/nodes/css.js';

/** What the row model's attributes do. Every element that uses the model adopts these. */
export const rowStyles = css`
  /* Scroll anchoring would follow a row to its new place. */
  [data-ue-table] > tbody {
    overflow-anchor: none;
  }

  /* A hidden row that is cloned into another table shows there. */
  [data-ue-search] [data-ue-out='search'],
  [data-ue-search] [data-ue-off] {
    display: none !important;
  }
  @media screen {
    [data-ue-search] [data-ue-out],
    [data-ue-wait=''],
    [data-ue-wait='gap'] > :is(td, th) {
      display: none !important;
    }
    [data-ue-wait='gap'] {
      height: var(--ue-gap) !important;
      counter-increment: var(--ue-counters) !important;
    }
    [data-ue-counts] {
      counter-increment: var(--ue-counters) !important;
    }

    [data-ue-wait='gap']::before,
    [data-ue-wait='gap']::after {
      display: none !important;
    }
  }
`;
