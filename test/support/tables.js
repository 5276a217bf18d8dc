import '../../src/elements/sortable-table/define.ts';
import { mount } from './page.js';

/** A row from `a|b|c`, or markup as it is. */
export const row = (text, tag = 'td') =>
  text.startsWith('<tr')
    ? text
    : `<tr>${text
        .split('|')
        .map((cell) => `<${tag}>${cell}</${tag}>`)
        .join('')}</tr>`;

export const table = (header, ...rows) =>
  `<table><thead>${row(header, 'th')}</thead><tbody>${rows.map((text) => row(text)).join('\n')}</tbody></table>`;

export const TREES = table('Tree|Height', 'Birch|20', 'Cedar|100', 'Ash|3');

export async function sortable(html = TREES, attributes = '', lang) {
  const $ = await mount(`<sortable-table ${attributes}>${html}</sortable-table>`, lang);
  const element = $('sortable-table');
  return Object.assign($, {
    element,
    header: (text) => $.all('th,td').find((cell) => cell.textContent.trim() === text),
    /** The text of one column of the body rows, joined by spaces. */
    column: (index = 0) =>
      [...$('table').tBodies]
        .flatMap((body) => [...body.rows])
        .map((tr) => tr.cells[index]?.textContent.trim())
        .join(' '),
  });
}
