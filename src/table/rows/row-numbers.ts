// A column whose header has `data-row-numbers` counts the rows, whichever rows they are.
import { textNodesIn, type ReplacedTexts } from '../appearance/replaced-texts.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { isHidden, type Row } from '../cells/parts.js';
import type { Header } from '../header/header.js';
import type { Body } from '../structure/body.js';
import type { Block } from '../structure/order.js';

const NUMBER = /\p{Nd}+(?:[,.]\p{Nd}{3})*/u;

export const numberedColumns = ({ width, labelRows }: Header): number[] =>
  [...Array(width).keys()].filter((x) =>
    labelRows.some((row) => row[x]?.matches(CONVENTIONS.rowNumbers)),
  );

/** Numbers the records from `first`. A cell keeps what stands around its number, as in "1." or "#1". */
export function numberRows(
  body: Body,
  records: Block<Row>[],
  first: number,
  texts: ReplacedTexts,
): void {
  for (const column of numberedColumns(body.header)) {
    const leads = records.map(({ rows }) => rows[0]).filter((row) => !isHidden(row));
    leads.forEach((row, y) => {
      const cell = body.cellAt(row, column);
      if (cell?.parentNode !== row) return;
      const nodes = textNodesIn(cell);
      const node =
        nodes.find(({ data }) => NUMBER.test(data)) ??
        nodes[0] ??
        cell.appendChild(cell.ownerDocument.createTextNode(''));
      const original = texts.originalOf(node);
      const number = `${first + y}`;
      texts.replace(node, NUMBER.test(original) ? original.replace(NUMBER, number) : number);
    });
  }
}
