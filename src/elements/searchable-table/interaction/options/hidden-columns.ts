// Hides a table's columns. Their cells stay where they are, so their fields are still submitted.
import { mark } from '../../../../base/element/marks.js';
import { colSpanOf, FULL_SPAN, layOut } from '../../../../table/cells/grid.js';
import { cellsOf, rowsOf, type Section } from '../../../../table/cells/parts.js';
import { hiddenColumnsOf } from '../chosen-columns.js';
import type { Contents } from '../contents.js';
import type { ViewModel } from '../view-model.js';

/** A cell or a `col` with this attribute is not displayed. */
const OFF = 'data-ue-off';
const NARROWED_MARK = 'data-ue-columns';
const MARKED = [`[${OFF}]`, `[${NARROWED_MARK}]`]
  .flatMap((own) => [`:scope>${own}`, `:scope>*>${own}`, `:scope>*>tr>${own}`])
  .join();

/** Takes the hidden columns out of a cell or a `col` that covers `span` columns from `first`. */
function narrow(element: Element, first: number, span: number, hidden: readonly number[]): void {
  const left = span - hidden.filter((column) => column >= first && column < first + span).length;
  if (left === 0) element.setAttribute(OFF, '');
  else if (left < span && element.matches('col,colgroup'))
    mark(element, NARROWED_MARK, { span: `${left}` });
  else if (left < span)
    mark(element, NARROWED_MARK, { colspan: `${left}`, [FULL_SPAN]: `${span}` });
}

function hide(table: HTMLTableElement, hidden: readonly number[]): void {
  for (const section of [
    table,
    ...table.querySelectorAll<Section>(':scope>:is(thead,tbody,tfoot)'),
  ]) {
    const rows = rowsOf(section).map(cellsOf);
    layOut(rows).forEach((slots, y) => {
      for (const cell of rows[y]) narrow(cell, slots.indexOf(cell), colSpanOf(cell), hidden);
    });
  }
  let first = 0;
  for (const col of table.querySelectorAll<HTMLTableColElement>(
    ':scope>colgroup>col,:scope>colgroup:not(:has(col))',
  )) {
    const { span } = col;
    narrow(col, first, span, hidden);
    first += span;
  }
}

export class HiddenColumns {
  readonly #table: HTMLTableElement;
  #applied?: { contents: Contents; columns: string };

  constructor(table: HTMLTableElement) {
    this.#table = table;
  }

  update(viewModel: ViewModel): void {
    const hidden = hiddenColumnsOf(viewModel);
    const before = this.#applied;
    this.#applied = { contents: viewModel.contents, columns: `${hidden}` };
    const isCurrent =
      before?.columns === `${hidden}` &&
      (hidden.length === 0 || before.contents === viewModel.contents);
    if (isCurrent) return;
    // The first time, this clears a snapshot's marks.
    this.stop();
    if (hidden.length > 0) hide(this.#table, hidden);
  }

  stop(): void {
    for (const element of this.#table.querySelectorAll(MARKED)) {
      element.removeAttribute(OFF);
      mark(element, NARROWED_MARK);
    }
  }
}
