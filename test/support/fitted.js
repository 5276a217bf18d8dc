import '../../src/index.ts';
import { frame, mount } from './page.js';
import { table } from './tables.js';

export const LONG = 'w'.repeat(30);
export const WIDE = table(
  'Tree|Height|Code',
  `Birch|20|${LONG}`,
  `Cedar|100|${LONG}x`,
  `Ash|3|${LONG}y`,
);
export const GRANTS = table(
  'Ref|Name|Town|Category|Awarded|Amount|Paid|Status|Purpose',
  'G-1|Oak Trust|Leeds|Sport|1 Mar 2024|£10,000.00|£900.00|Open|A new roof',
  'G-2|Birch Hall|York|Heritage|2 Mar 2024|£11,350.00|£35.00|Closed|Instruments and a year of lessons for thirty children',
  'G-3|Elm Choir|Bath|Music|3 Mar 2024|£700.00|£70.00|Open|Robes',
);

export const boxOf = (element) => element.getBoundingClientRect();
export const layoutOf = ($) => $('table').getAttribute('data-ue-layout');

export function textBoxes(element) {
  const range = document.createRange();
  range.selectNodeContents(element);
  return [...range.getClientRects()];
}

export const lineCount = (element) => new Set(textBoxes(element).map(({ top }) => top)).size;

export async function settle() {
  for (let i = 0; i < 5; i++) await frame();
}

/** A table in a `<responsive-table>`, in a room as narrow as a phone. */
export async function fitted(html = WIDE, attributes = '', style = '') {
  const $ = await mount(
    `<div id="room" style="width:300px;${style}"><responsive-table ${attributes}>${html}</responsive-table></div>`,
  );
  await settle();
  return $;
}
