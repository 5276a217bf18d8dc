import { labelOf } from '../cells/cell-text.js';
import { isBold, isHidden, isTh, type Cell, type Row } from '../cells/parts.js';
import { leadingRows, slotsOf, type Header } from '../header/header.js';

const MAX_COLUMNS = 12;
const MAX_RECORDS = 12;
const MAX_TEXT = 300;

/** The sort of thing that a cell holds. */
export type Shape = 'blank' | 'figure' | 'words' | 'mark';

export interface SampledCell {
  element: Cell;
  text: string;
  shape: Shape;
}

/** A bounded part of a table, as the evidence for a verdict. */
export interface Sample {
  table: HTMLTableElement;
  header: Header;
  /** Each column's header. */
  labels: SampledCell[];
  /** The first rows that fill the columns as the header does. A cell is listed in each column that it covers. */
  records: SampledCell[][];
  /** The other rows that were met on the way. */
  otherRows: Cell[][];
  /** Whether the labels are in a `thead` or are `th`. */
  hasHeaderMarkup: boolean;
  /** Whether they are bold, unlike the records. */
  hasBoldLabels: boolean;
}

function shapeOf(text: string): Shape {
  if (!/[\p{L}\p{N}]/u.test(text)) return text ? 'mark' : 'blank';
  const digits = text.match(/\p{N}/gu)?.length ?? 0;
  const letters = text.match(/\p{L}/gu)?.length ?? 0;
  const isFigure =
    digits > 0 && (digits * 2 >= letters || (/^\P{L}*\p{N}/u.test(text) && letters < 12));
  return isFigure ? 'figure' : 'words';
}

function sampled(element: Cell): SampledCell {
  const text = labelOf(element).slice(0, MAX_TEXT);
  return { element, text, shape: shapeOf(text) };
}

export const share = <Item>(items: Item[], test: (item: Item) => unknown): number =>
  items.length > 0 ? items.filter(test).length / items.length : 0;

export const columnOf = ({ records }: Sample, x: number): SampledCell[] =>
  records.flatMap((record) => (record[x]?.text ? record[x] : []));

export function sampleOf(table: HTMLTableElement, header: Header): Sample {
  const width = Math.min(header.width, MAX_COLUMNS);
  const first = header.isFramed ? 1 : 0;
  const columns = Array.from({ length: width - first }, (_, x) => x + first);
  const labels = columns.flatMap((x) => {
    const stack = header.labelRows.flatMap((row) => row[x] ?? []).reverse();
    const cell = stack.find(labelOf) ?? stack[0];
    return cell ? sampled(cell) : [];
  });
  const labelCount = new Set(labels.map(({ element }) => element)).size;

  const rows = leadingRows(table).filter((row) => !header.rows.includes(row));
  const records: SampledCell[][] = [];
  const otherRows: Cell[][] = [];
  for (const [y, slots] of slotsOf(rows).entries()) {
    if (records.length === MAX_RECORDS) break;
    const covering = slots.slice(first, width);
    const cellCount = new Set(covering).size;
    const isShort = cellCount === covering.length;
    if (cellCount >= Math.min(2, labelCount) && (isShort || cellCount * 2 > labelCount)) {
      const record = covering.map(sampled);
      if (record.some(({ text, element }) => text || element.firstElementChild))
        records.push(record);
    } else if (!isHidden(rows[y] as Row)) otherRows.push(covering.filter(Boolean));
  }

  const named = labels.filter(({ text }) => text).map(({ element }) => element);
  const isBoldRecord = (record: SampledCell[]): boolean =>
    record.every(({ text, element }) => !text || isBold(element));
  return {
    table,
    header,
    labels,
    records,
    otherRows,
    hasHeaderMarkup:
      named.length > 0 && share(named, (cell) => isTh(cell) || table.tHead?.contains(cell)) > 0.5,
    hasBoldLabels: named.length > 0 && named.every(isBold) && share(records, isBoldRecord) < 0.5,
  };
}
