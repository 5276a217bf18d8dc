// The source that `remote` asks for: the table with the same id, in the page that the server draws for a view.
import { fetchPage } from '../../../../base/pages/fetch-page.js';
import { importPart } from '../../../../base/pages/import-part.js';
import { bodiesOf, rowsOf, type Section } from '../../../../table/cells/parts.js';
import type { Header } from '../../../../table/header/header.js';
import type { SortKey } from '../../../../table/structure/order.js';
import { rootOf, setAttribute } from '../../../../toolkit/nodes/tree.js';
import { DIRECTIONS } from '../../../../values/direction.js';
import { countsOn, type Answer } from './source.js';

type Table = HTMLTableElement;

/** The cell of the answer that stands where a header cell of ours does. */
const twinOf = (cell: HTMLTableCellElement, answer: Table): Element | undefined =>
  answer.rows[(cell.parentElement as HTMLTableRowElement).rowIndex]?.cells[cell.cellIndex];

const statedIn = (answer: Table, { columns }: Header): SortKey[] =>
  columns.flatMap(({ cell, index }) => {
    const word = twinOf(cell, answer)?.getAttribute('aria-sort');
    const direction = DIRECTIONS.find((each) => each === word);
    return direction ? { column: index, direction } : [];
  });

/** The table's own sections stay where they can, since the page may be listening to them. So do its header rows. */
function replaceRows(table: Table, header: Header, answer: Table): void {
  const headerEnd = Math.max(...header.rows.map(({ rowIndex }) => rowIndex));
  const kept = [...table.rows].slice(0, headerEnd + 1);
  for (const row of [...answer.rows].slice(0, headerEnd + 1)) row.remove();
  answer.deleteTHead();
  const isTaken = (id: string): boolean => {
    const holder = rootOf(table).getElementById(id);
    const isLeaving = table.contains(holder?.closest('tbody,tfoot') ?? null);
    return !!holder && (!isLeaving || kept.some((row) => row.contains(holder)));
  };
  const sections = [...bodiesOf(answer), ...(answer.tFoot ? [answer.tFoot] : [])];
  const part = importPart(sections, answer.ownerDocument, table, { isTaken, isSamePage: true });
  const arrived = [...part.children] as Section[];

  for (const tag of ['tbody', 'tfoot']) {
    const [old, fresh] = [[...table.children] as Section[], arrived].map((all) =>
      all.filter(({ localName }) => localName === tag),
    );
    old.forEach((section, i) => {
      for (const row of rowsOf(section)) if (!kept.includes(row)) row.remove();
      if (fresh[i]) section.append(...fresh[i].childNodes);
      else if (i > 0 || tag === 'tfoot') section.remove();
    });
    const before = tag === 'tbody' ? table.tFoot : null;
    for (const section of fresh.slice(old.length)) table.insertBefore(section, before);
  }
}

export async function fetchRows(
  url: URL,
  table: Table,
  header: () => Header,
  signal: AbortSignal,
): Promise<Answer> {
  const page = await fetchPage(url, table, signal);
  const answer = page.querySelector<Table>(`table#${CSS.escape(table.id)}`);
  if (!answer) throw new Error(`it has no table with the id "${table.id}"`);
  const show = (): void => {
    for (const name of ['data-count', 'data-total'])
      setAttribute(table, name, answer.getAttribute(name));
    for (const cell of new Set(header().labelRows.flat())) {
      const values = cell && twinOf(cell, answer)?.getAttribute('data-values');
      if (values) setAttribute(cell, 'data-values', values);
    }
    replaceRows(table, header(), answer);
  };
  return { ...countsOn(answer), stated: statedIn(answer, header()), show };
}
