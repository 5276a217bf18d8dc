// Writes reserve.css, which gives a table that is about to get pages its final shape before any script has arrived.
import { writeFileSync } from 'node:fs';

const SIZES = [5, 10, 15, 20, 25, 30, 40, 50, 100];

function rulesFor(size) {
  const include = `html:has(script:is([data-page-size="${size}"],[data-page-sizes^="${size},"]:not([data-page-size])))`;
  const table = `:is(${include},searchable-table[page-size="${size}"]) table:has(tr:nth-child(${size + 1})):not(:has(>div))`;
  return `${table}{animation:ue-reserve 3s}
${table} tr:nth-child(n+${size + 1}):not([hidden]){display:var(--ue-reserved,table-row)}
${table}::before{content:var(--ue-reserved-bar,none);display:table-caption;height:5em}`;
}

// The animation is only a timer: if the script never runs, all rows show when it ends.
writeFileSync(
  'dist/browser/reserve.css',
  `@media screen and (scripting:enabled){
${SIZES.map(rulesFor).join('\n')}
@keyframes ue-reserve{from,to{--ue-reserved:none;--ue-reserved-bar:""}}
}
`,
);
