import { expect } from '@open-wc/testing';
import { openFrame, serve } from '../../support/page.js';

const ROWS = [
  ['Öl', '1 204,50 €', '5. Dezember 2021', '2,5 MB'],
  ['Ärmel', '96,15 €', '27. März 2022', '640 KB'],
  ['Zucker', '-8,40 €', '18. Oktober 2021', 'k. A.'],
  ['Birne', '38 900,00 €', '9. Mai 2022', '1,7 GB'],
];
const ORDERS = ['1302', '2103', '2013', '1032'];

const page = (edit = String, charset = 'utf-8') =>
  `<!doctype html><html lang="de"><meta charset="${charset}"><script src="/dist/browser/unobtrusive.js" defer></script><sortable-table><table>\n<tr><th>A<th>B<th>C<th>D\n${ROWS.map((cells, i) => `<tr id="${i}">${cells.map((cell) => `<td>${edit(cell)}</td>`).join('\n')}`).join('\n')}</table></sortable-table>`;
const bytes = (text, encode) => [[...text].flatMap(encode)];

describe('the same table, saved another way, sorts the same', () => {
  for (const [form, chunks] of Object.entries({
    'as it is': page(),
    'in Windows-1252': bytes(page(String, 'windows-1252'), (letter) =>
      letter === '€' ? 0x80 : letter.charCodeAt(0),
    ),
    'in UTF-16': bytes(`\ufeff${page()}`, (letter) => [
      letter.charCodeAt(0) & 255,
      letter.charCodeAt(0) >> 8,
    ]),
    'in capitals': page((cell) => cell.toUpperCase()),
    'in small letters': page((cell) => cell.toLowerCase()),
    'with stray and non-breaking spaces': page(
      (cell) => ` \u200b&nbsp;${cell.replaceAll(' ', '&nbsp; ')}\t`,
    ),
    'with decomposed accents': page((cell) => cell.normalize('NFD')),
    'with Windows line ends': page((cell) => cell.replaceAll(' ', '\n')).replaceAll('\n', '\r\n'),
  })) {
    it(form, async () => {
      const { contentDocument: doc } = await openFrame(
        await serve(chunks, { 'content-type': 'text/html' }),
      );
      for (const [column, order] of ORDERS.entries()) {
        await doc.querySelector('sortable-table').sort(column);
        expect([...doc.querySelectorAll('tr[id]')].map(({ id }) => id).join('')).to.equal(order);
      }
    });
  }
});
