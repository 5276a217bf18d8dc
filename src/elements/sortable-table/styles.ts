import { SPOKEN_ONLY } from '../../base/added.js';
import { rowStyles } from '../../table/styles.js';
import { css } from '../../toolkit/nodes/css.js';

// `:not(#_#_)` lends the weight of two ids, to outrank a theme's rules for its own buttons.
// The arrows are clipped borders, because backgrounds vanish in forced colours and in print.
export const styles = css`
  ${rowStyles}
  [data-ue-header] {
    cursor: pointer;
  }
  button[data-ue-added='sort']:not(#_#_) {
    all: unset;
    display: inline-block;
    position: relative;
    width: var(--sortable-table-arrow-size, 1em);
    height: var(--sortable-table-arrow-size, 1em);
    margin-inline-start: 0.2em;
    vertical-align: -0.14em;
    border-radius: 2px;
    color: var(--sortable-table-arrow-color, inherit);
    cursor: pointer;
    &:focus-visible {
      outline: 2px solid;
      outline-offset: 1px;
    }
    &::before,
    &::after {
      all: unset;
      position: absolute;
    }
    &::before {
      content: '';
      inset: 0;
      border: calc(var(--sortable-table-arrow-size, 1em) / 2) solid;
      clip-path: polygon(50% 10%, 76% 42%, 24% 42%, 50% 10%, 50% 90%, 24% 58%, 76% 58%, 50% 90%);
      opacity: var(--sortable-table-idle-opacity, 0.55);
    }
    &[data-direction]::before {
      clip-path: polygon(50% 26%, 86% 72%, 14% 72%);
      opacity: 1;
    }
    &[data-direction='descending']::before {
      scale: 1 -1;
    }
    &[data-rank]::after {
      content: attr(data-rank);
      inset: -0.45em -0.1em auto auto;
      font: 600 0.6em/1 sans-serif;
    }
    @media print {
      &:not([data-direction]) {
        visibility: hidden;
      }
    }
  }
  /* A percentage counts for nothing when columns are sized, so the arrows can't widen a big table. */
  button[data-ue-added='sort'][data-slim]:not(#_#_) {
    width: min(var(--sortable-table-arrow-size, 1em), 100%);
    margin-inline-start: min(0.2em, 10%);
  }
  [data-ue-added='status'] {
    ${SPOKEN_ONLY};
    position: fixed;
    top: 0;
  }
  @media screen {
    thead[data-ue-sticky],
    tr[data-ue-sticky] > * {
      position: sticky;
      top: calc(var(--sortable-table-sticky-top, 0px) + var(--ue-above, 0px));
      z-index: 1;
    }
    /* WebKit can't make a row stick, so its cells do. */
    :where(tr[data-ue-sticky] > :not([bgcolor])) {
      background: inherit;
    }
    :where([data-ue-sticky]:not([bgcolor])) {
      color: var(--sortable-table-header-color, CanvasText);
      background: var(--sortable-table-header-background, Canvas);
    }
  }
`;
