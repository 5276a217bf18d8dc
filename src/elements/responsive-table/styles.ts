import { css } from '../../toolkit/nodes/css.js';

const CARDS = "[data-ue-layout='cards']";
const ROW = `:is(${CARDS}, ${CARDS} > *) > tr`;

// The table itself is the box that scrolls, since wrapping it would move the author's node. Print has none of this.
// `:where` lets a theme's own rules go on hiding a row or a cell.
export const styles = css`
  @media screen {
    table[data-ue-layout]:not([hidden]) {
      display: block;
      float: none !important;
      contain: inline-size;
      flex: 1 1 auto;
      box-sizing: border-box;
      width: var(--ue-width, auto) !important;
      min-width: 0 !important;
      max-width: 100% !important;
      height: auto !important;
    }

    table[data-ue-layout='scroll'] {
      isolation: isolate;
      overflow-x: auto !important;
      overflow-y: hidden !important;
    }

    /* It could stick only to the table's own top. */
    [data-ue-layout='scroll'] :is([data-ue-sticky], [data-ue-sticky] > *) {
      top: auto !important;
    }

    [data-ue-layout='scroll'] [data-ue-stuck] {
      position: sticky !important;
      inset-inline-start: 0;
      z-index: 2;
    }

    /* The shadows lie over the cells, whose backgrounds would hide the table's own. */
    [data-ue-layout='scroll'][data-ue-more]::before {
      --shade: var(
        --responsive-table-shadow-color,
        color-mix(in srgb, currentColor 45%, transparent)
      );
      content: '';
      position: sticky;
      inset-inline-start: var(--ue-stuck);
      z-index: 3;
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

    :where(${CARDS} > :is(caption, thead, tbody, tfoot), ${ROW}, ${ROW} > :is(td, th)):where(
      :not([hidden])
    ) {
      display: block;
      position: static !important;
      box-sizing: border-box;
      width: auto !important;
      min-width: 0 !important;
      max-width: none !important;
      height: auto !important;
    }

    ${CARDS} {
      /* For a search's controls. */
      --ue-holder: block;
      border: 0 !important;
    }

    ${ROW}:not([data-ue-card]) {
      margin-bottom: 0.75em;
      padding-block: 0.25em;
      border: 1px solid var(--responsive-table-border-color, #8888) !important;
      border-radius: var(--responsive-table-radius, 8px);
    }

    ${ROW} > * {
      padding: 0.3em 0.6em !important;
      border: 0 !important;
      overflow-wrap: anywhere;
      text-align: start !important;
      white-space: normal !important;
    }

    :where(${ROW} > [data-ue-label]:not([hidden])) {
      display: flow-root;
    }

    ${ROW} > [data-ue-label] {
      padding-inline-start: 42% !important;
    }

    ${ROW} > [data-ue-label]::before {
      content: attr(data-ue-label);
      /* Screen readers get the label from the header, so here it has no alternative text. */
      content: attr(data-ue-label) / '';
      float: left;
      float: inline-start;
      width: 66%;
      margin-inline-start: -71%;
      font-weight: 600;
    }

    ${ROW}[data-ue-card='header'] {
      display: flex;
      flex-wrap: wrap;
      gap: 0.4em;
      background: none;
    }

    /* A header stays on the screen only if there is something to do in it, such as sorting. */
    ${ROW}[data-ue-card='header'] > :not([data-ue-header], :has(a, button, input, select)) {
      position: absolute !important;
      width: 1px !important;
      height: 1px !important;
      padding: 0 !important;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap !important;
    }

    ${ROW}[data-ue-card='header'] > [data-ue-header] {
      min-height: 44px;
      margin-bottom: 0.4em;
      padding-block: 0.6em !important;
      border: 1px solid var(--responsive-table-border-color, #8888) !important;
      border-radius: var(--responsive-table-radius, 8px);
    }
  }
`;
