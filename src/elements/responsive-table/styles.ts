import { STICKY_HEADER } from '../../table/watch/table-watch.js';
import { css } from '../../toolkit/nodes/css.js';

const SCROLL = "[data-ue-layout='scroll']";
const CELLS = ':is(& > tr, & > * > tr) > *';

// The table itself is the box that scrolls, since wrapping it would move the author's node. Print has none of this.
// Its `display` is in display/styles.ts.
export const styles = css`
  @media screen {
    table[data-ue-layout]:not([hidden]) {
      float: none !important;
      contain: inline-size;
      flex: 1 1 auto;
      box-sizing: border-box;
      width: var(--ue-width, auto) !important;
      min-width: 0 !important;
      max-width: 100% !important;
      height: auto !important;
    }

    /* Its columns follow their content, and its words stay whole. */
    table[data-ue-eased]:not(#_#_) {
      table-layout: auto !important;

      ${CELLS},
      ${CELLS} * {
        overflow-wrap: break-word !important;
        word-break: normal !important;
      }
      &:not([data-ue-layout='cards']) [data-ue-wrap='address']:not(#_) {
        min-width: 9em;
        &,
        * {
          overflow-wrap: anywhere !important;
        }
      }
    }

    table${SCROLL}:not(#_#_) {
      isolation: isolate;
      overflow: auto !important;

      > caption {
        position: sticky;
        inset-inline-start: 0;
        box-sizing: border-box;
        max-width: var(--ue-port);
      }
    }

    /* It scrolls anyway, so a little more width costs nothing. */
    [data-ue-wide] {
      [data-ue-wrap='code']:where(:not([data-ue-narrowed])) {
        white-space: nowrap;
      }
      [data-ue-wrap='prose']:not(:first-child, [data-ue-narrowed]) {
        min-width: 10em;
      }
    }

    /* The rows scroll inside a box that fits the window, so that the header and the sideways scroll bar are both in reach. */
    table[data-ue-capped]${SCROLL} {
      max-height: calc(100vh - var(--sortable-table-sticky-top, 0px) - 2em);
      max-height: calc(100svh - var(--sortable-table-sticky-top, 0px) - 2em);

      > thead[${STICKY_HEADER}],
      tr[${STICKY_HEADER}] > * {
        z-index: 4 !important;
      }
    }

    /* The shadows lie over the cells, whose backgrounds would hide the table's own. */
    ${SCROLL}[data-ue-more]::before {
      --shade: var(
        --responsive-table-shadow-color,
        color-mix(in srgb, currentColor 45%, transparent)
      );
      content: '';
      position: sticky;
      inset-inline-start: var(--ue-stuck);
      z-index: 5;
      display: block;
      width: calc(100% - var(--ue-stuck));
      height: var(--ue-height);
      margin-bottom: calc(-1 * var(--ue-height));
      translate: 0 var(--ue-top);
      box-shadow: var(--left, 0 0 transparent), var(--right, 0 0 transparent);
      pointer-events: none;
    }

    [data-ue-more~='left']::before {
      --left: inset 14px 0 10px -10px var(--shade);
    }

    [data-ue-more~='right']::before {
      --right: inset -14px 0 10px -10px var(--shade);
    }
  }
`;
