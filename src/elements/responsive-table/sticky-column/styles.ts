import { css } from '../../../toolkit/nodes/css.js';
import { MOST_COLUMNS } from './choice.js';

const OFFSETS = Array.from(
  { length: MOST_COLUMNS },
  (_, place) =>
    `[data-ue-stuck='${place}']{inset-inline-start:var(--ue-offset-${place},0)!important}`,
).join('');

export const styles = css`
  @media screen {
    ${OFFSETS}
    [data-ue-stuck]:not(#_#_) {
      position: sticky !important;
      z-index: 2;
    }

    [data-ue-stuck]:focus-within:not(#_#_) {
      z-index: 3;
    }

    :where([data-ue-backed]) {
      background: inherit;
    }

    [data-ue-pinned]:not(#_#_) {
      padding-inline: var(--ue-padding) !important;
      white-space: normal !important;
    }

    [data-ue-cut='start'],
    [data-ue-cut][data-ue-pinned] {
      clip-path: var(--ue-clip);
    }

    [data-ue-cut='all'] {
      clip-path: inset(50%);
    }

    /* Collapsed borders belong to the table, so cutting a cell does not cut them. */
    [data-ue-cut]:not(#_#_) {
      transition: none !important;
      &:not([data-ue-cut='over']) {
        border-inline-start-color: transparent !important;
      }
      &:not([data-ue-cut='start']) {
        border-inline-color: transparent !important;
      }
    }
  }
`;
