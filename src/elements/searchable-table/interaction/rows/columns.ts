import type { Cell } from '../../../../table/cells/parts.js';
import { headerName } from '../../../../table/header/header-label.js';
import type { Header } from '../../../../table/header/header.js';
import type { Folding } from '../query/fold.js';

export interface SearchColumn {
  index: number;
  cell?: Cell;
  /** What tells it from the others: its header, after the headers above that if another column has the same. */
  name: string;
  /** Its own header alone. */
  label: string;
  isSearchable: boolean;
}

/** Every column, whether it sorts or not. */
export function columnsOf({ width, labelRows, columns }: Header): SearchColumn[] {
  const stacks = Array.from({ length: width }, (_, index) => [
    ...new Set(labelRows.flatMap((row) => row[index] ?? [])),
  ]);
  const cells = stacks.map(
    (stack, index) =>
      columns.find((column) => column.index === index)?.cell ??
      stack.findLast(headerName) ??
      stack.at(-1),
  );
  const labels = cells.map((cell) => (cell ? headerName(cell) : ''));
  return stacks.map((stack, index) => {
    const [cell, label] = [cells[index], labels[index]];
    const isShared = labels.some((other, x) => other === label && cells[x] !== cell);
    return {
      index,
      cell,
      label,
      name: isShared ? stack.map(headerName).filter(Boolean).join(' ') : label,
      isSearchable: !stack.some((above) => above.matches('[data-searchable=false i]')),
    };
  });
}

/** Finds a column by its name, however that is spaced. "Size" will do for "Size (MB)". */
export function columnNamed(
  columns: SearchColumn[],
  name: string,
  folding: Folding,
): SearchColumn | undefined {
  const compact = (text: string): string => text.replace(/[\s_:-]/g, '');
  const wanted = compact(folding.query(name));
  const pattern = new RegExp(`^${folding.source(wanted)}$`);
  const find = (nameOf: (column: SearchColumn) => string): SearchColumn | undefined =>
    columns.find((column) => pattern.test(compact(folding.text(nameOf(column)))));
  if (wanted)
    return (
      find(({ name }) => name) ??
      find(({ label }) => label) ??
      find(({ name }) => name.replace(/(?:[([,]| in ).*/, ''))
    );
}

/** Where a column is after the table has changed. Frameworks both keep header cells and rewrite them. */
export function followColumn(
  old: SearchColumn,
  before: SearchColumn[],
  after: SearchColumn[],
): SearchColumn | undefined {
  const namesakes = (columns: SearchColumn[]): SearchColumn[] =>
    columns.filter(({ name }) => name === old.name);
  return (
    namesakes(after)[namesakes(before).indexOf(old)] ?? after.find(({ cell }) => cell === old.cell)
  );
}
