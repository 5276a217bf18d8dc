// The headings, and which records each is over.
import { CONVENTIONS } from '../../../../table/cells/conventions.js';
import { colSpanOf } from '../../../../table/cells/grid.js';
import { cellsOf, isTh, type Row } from '../../../../table/cells/parts.js';
import type { Structure } from '../../../../table/structure/reader.js';
import type { RecordBlock } from './record.js';

/** A heading or a repeated header, which shows when one of its records does. */
export interface Heading {
  rows: Row[];
  records: RecordBlock[];
  isRepeat?: boolean;
}

export const hasFigures = (row: Row): boolean => {
  const filled = cellsOf(row).filter((cell) => cell.textContent!.trim());
  return filled.slice(1).some((cell) => /\p{Nd}/u.test(cell.textContent!));
};

export const isHeadingRow = (row: Row): boolean =>
  !hasFigures(row) || (cellsOf(row).every(isTh) && colSpanOf(row.cells[0]) > 1);

/** `inOrder` is every record as the table now has it, which matters to a header that repeats at a fixed place. */
export function headingsOf({ sections, body }: Structure, inOrder: RecordBlock[]): Heading[] {
  const headings: Heading[] = [];
  const blockCount = [...sections.values()].reduce((sum, { length }) => sum + length, 0);
  if (blockCount === inOrder.length) return headings;
  /** The headings above the present row, the outermost first, and those that have no records yet. */
  let above: Heading[] = [];
  let fresh: Heading[] = [];
  let repeat: Heading | undefined;
  let position = 0;
  for (const [section, blocks] of sections) {
    for (const { role, rows, section: own } of blocks) {
      if (role === 'data') {
        // Two headings in a row are a part and its first chapter. A later one alone is the next chapter.
        if (fresh.length > 0) above = [...above.slice(0, -fresh.length), ...fresh.splice(0)];
        const record = inOrder[position++];
        for (const heading of above) heading.records.push(record);
        repeat?.records.push(record);
      } else if (role === 'fixed' && !rows[0].matches(CONVENTIONS.rows.fixed)) {
        headings.push((repeat = { rows, records: [], isRepeat: true }));
      } else if (role === 'divider' && rows[0] && !body.header.rows.includes(rows[0])) {
        if ((own ?? section).matches(CONVENTIONS.fixedSection) || !isHeadingRow(rows[0])) continue;
        fresh = [...fresh, { rows, records: [] }];
        headings.push(fresh.at(-1)!);
      }
    }
  }
  return headings.filter(({ records }) => records.length > 0);
}
