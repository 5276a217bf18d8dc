// With pages, a long table shrinks and gains its controls when the search arrives. Until then these
// rules give it the shape that it will have, so that nothing on the screen moves.

/** They give way after this long, in case the search never comes or leaves a table alone. */
const PATIENCE_MS = 3000;

export function reserveRoom({ dataset: { scope, use, pageSize, pageSizes } }: HTMLElement): void {
  const size = parseInt(pageSize ?? pageSizes!);
  if (!size || !use?.includes('search')) return;
  const table = `:is(${scope}) table:has(tr:nth-child(${size + 1})):not(:has(>div))`;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(
    `@media screen{${table} tr:nth-child(n+${size + 1}){display:none}${table}::before{content:"";display:table-caption;height:5em}}`,
  );
  document.adoptedStyleSheets.push(sheet);
  setTimeout(() => sheet.replaceSync(''), PATIENCE_MS);
}
