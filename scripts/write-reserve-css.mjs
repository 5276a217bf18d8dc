// Writes reserve.css, which gives a table that is about to get pages its final shape before any script has arrived.
import { writeFileSync } from 'node:fs';
import { awaitingSearch, BAR, ROOM } from '../dist/esm/include/reserve.js';
import { DEFAULT_MIN_ROWS } from '../dist/esm/table/verdict/min-rows.js';

const SIZES = [5, 10, 15, 20, 25, 30, 40, 50, 100];
/** CSS can't compare numbers. With these, a table that is long enough by default is long enough. */
const LOW_MIN_ROWS = [0, 1, 2, 3, 5, 10, 15, DEFAULT_MIN_ROWS];

/** Matches an element that has pages of this size. `prefix` comes before its attributes' names. */
function paging(size, prefix = '') {
  const lowMinRows = LOW_MIN_ROWS.map((rows) => `[${prefix}min-rows="${rows}"]`);
  return (
    `:is([${prefix}page-size="${size}"],[${prefix}page-sizes^="${size},"]:not([${prefix}page-size]))` +
    `:is(:not([${prefix}min-rows]),${lowMinRows})`
  );
}

function rulesFor(size) {
  const include = `script[data-use*=search]${paging(size, 'data-')}`;
  const wrapper = `searchable-table${paging(size)}:not([targets])`;
  const page = `head:has(>${include})+body,body:has(>${include})`;
  // The ancestors are inside the table's own selector, so that they rule it out before its rows are searched.
  const inScope = `table:is(:is(${page},${wrapper}) *)${awaitingSearch(Math.max(size + 1, DEFAULT_MIN_ROWS))}`;
  const wrappedAlone = `table:is(:is(${wrapper},${wrapper}>:only-child)>:only-child)${awaitingSearch(size + 1)}`;
  return `${inScope},${wrappedAlone}{animation:ue-reserve-${size} 0s 3s backwards}
:is(${inScope},${wrappedAlone})::before{content:var(--ue-reserved-bar,none);${ROOM}}
:is(${page},${wrapper}) table>*>tr:nth-child(n+${size + 1}):not([hidden]){display:var(--ue-past-${size},revert-layer)}
@keyframes ue-reserve-${size}{from{--ue-past-${size}:none;--ue-reserved-bar:"";translate:0 ${BAR}}}`;
}

const forNestedTables = [...SIZES.map((size) => `--ue-past-${size}`), '--ue-reserved-bar'];

// The animation is only a timer: if the script never runs, all rows show when it ends.
// The layer lets a theme's own rules win, then and ever after.
writeFileSync(
  'dist/browser/reserve.css',
  `@media screen and (scripting:enabled){@layer ue-reserve{
${SIZES.map(rulesFor).join('\n')}
table{${forNestedTables.map((name) => `${name}:initial`).join(';')}}
}}
`,
);
