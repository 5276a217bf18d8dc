import type { Cell } from '../cells/parts.js';
import { headerName } from './header-label.js';
import { headersOf, type Header } from './header.js';

export interface NamedColumn {
  index: number;
  cell?: Cell;
  /** The header cells over it, the highest first. */
  stack: Cell[];
  /** What tells it from the others: its header, after the headers above that if another column has the same. */
  name: string;
  /** Its own header alone. */
  label: string;
  /** Its name when it was first read, which a translator may have changed since. */
  firstName: string;
}

const firstNames = /* @__PURE__ */ new WeakMap<Cell, string>();

/** Every column, whether it sorts or not. */
export function columnsOf({ width, labelRows, columns }: Header): NamedColumn[] {
  const stacks = Array.from({ length: width }, (_, index) => headersOf({ labelRows }, index));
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
    const name = isShared ? stack.map(headerName).filter(Boolean).join(' ') : label;
    if (cell && !firstNames.get(cell)) firstNames.set(cell, name);
    return { index, cell, stack, label, name, firstName: (cell && firstNames.get(cell)) ?? name };
  });
}

/** Whether one of the headers over a column matches a selector. */
export const isUnder = ({ stack }: NamedColumn, selector: string): boolean =>
  stack.some((cell) => cell.matches(selector));

const shortened = (name: string): string => name.replace(/(?:[([,]| in ).*/, '');

/** The first column whose name, or a shorter form of it, passes the test. "Size" will do for "Size (MB)". */
export const findColumn = (
  columns: NamedColumn[],
  isWanted: (name: string) => boolean,
): NamedColumn | undefined =>
  columns.find(({ name }) => isWanted(name)) ??
  columns.find(({ label }) => isWanted(label)) ??
  columns.find(({ name }) => isWanted(shortened(name))) ??
  columns.find(({ firstName }) => isWanted(firstName) || isWanted(shortened(firstName)));

/** Where a column is after the table has changed. Frameworks both keep header cells and rewrite them. */
export function followColumn(
  old: NamedColumn,
  before: NamedColumn[],
  after: NamedColumn[],
): NamedColumn | undefined {
  const namesakes = (columns: NamedColumn[]): NamedColumn[] =>
    columns.filter(({ name }) => name === old.name);
  return (
    namesakes(after)[namesakes(before).indexOf(old)] ?? after.find(({ cell }) => cell === old.cell)
  );
}

/** The names in an attribute's list of columns. A header may hold a comma itself. */
export function namesIn(list: unknown, columns: NamedColumn[]): string[] {
  const whole = `${list ?? ''}`.trim();
  const names = columns.some(({ name }) => name === whole) ? [whole] : whole.split(/[,，、]/);
  return names.map((name) => name.trim()).filter(Boolean);
}
