// With pages, a long table shrinks and gains its controls when the search arrives. Until then these
// rules give it the shape that it will have, so that nothing on the screen moves.
import { DEFAULT_MIN_ROWS } from '../table/verdict/min-rows.js';
import { within } from './scope.js';

/** They give way after this long, in case the search never comes or leaves a table alone. */
const PATIENCE_MS = 3000;

/**
 * Narrows a selector to a table that is all but sure to get a search, and has none yet: one with a row of headers, and enough rows.
 * A rule for rows must not start with it, or the browser would search the table once for each row.
 * So the table tells its rows through a custom property.
 */
export const awaitingSearch = (rows: number): string =>
  `:not([data-searchable=false],[role],[data-ue-search]):has(>thead+*>:nth-child(n+${rows}),>*>:nth-child(n+${rows + 1})):has(>*>:first-child>th+th)`;

/** The bar's height: one line, or two on a narrow screen. The table is drawn this much lower than it is laid out. */
export const BAR = 'clamp(4.6em,99*(520px - 100vw),6.1em)';

/** Keeps room under the table for that bar, and for the pager. */
export const ROOM = `display:table-caption;caption-side:bottom;height:calc(${BAR} + 3em)`;

export function reserveRoom({ dataset }: HTMLElement): void {
  const { scope, use, pageSize, pageSizes, minRows = DEFAULT_MIN_ROWS } = dataset;
  const size = parseInt(pageSize ?? pageSizes!);
  if (!size || !use?.includes('search')) return;
  const table = `table:is(${within(scope)})${awaitingSearch(Math.max(size + 1, +minRows))}`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    `@media screen{@layer{table{--ue-row:initial}${table}{--ue-row:none;translate:0 ${BAR}}tr:nth-child(n+${size + 1}):not([hidden]){display:var(--ue-row,revert-layer)}${table}::before{content:"";${ROOM}}}}`,
  );
  document.adoptedStyleSheets.push(sheet);
  setTimeout(() => sheet.replaceSync(''), PATIENCE_MS);
}
