import { keyword } from '../base/element/attributes.js';
import { warn } from '../base/element/warn.js';
import { declaredLanguage, languageOf } from '../base/language/language.js';
import { ODD, readColumn, typeNames, type ColumnReading } from '../values/read-column.js';
import type { CellText } from './cell-text.js';
import type { HeaderColumn } from './header.js';

/** Reads columns as their headers direct, and keeps each reading until its column changes. */
export class Columns {
  readonly #host: Element;
  readonly #cache = new Map<
    number,
    { cells: CellText[]; settings: string; reading: ColumnReading }
  >();

  constructor(host: Element) {
    this.#host = host;
  }

  read({ index, cell, label }: HeaderColumn, cells: CellText[]): ColumnReading {
    const names = typeNames();
    const options = {
      language: languageOf(cell),
      declared: !!declaredLanguage(cell),
      type: keyword(this.#host, 'data-sort-type', cell.getAttribute('data-sort-type'), names, cell),
      order: cell.getAttribute('data-sort-order'),
    };
    const settings = JSON.stringify([options, names]);
    const cached = this.#cache.get(index);
    if (
      cached?.settings === settings &&
      cached.cells.length === cells.length &&
      cached.cells.every((old, y) => old === cells[y])
    ) {
      return cached.reading;
    }

    let reading = readColumn(
      cells.map(({ text }) => text),
      options,
    );
    // Hidden keys exist to help weaker sorters and are sometimes wrong, so plain figures outrank them.
    const isPlain =
      /number|percent|currency|unit|list/.test(reading.kind) &&
      !reading.ranks.some(({ tier }) => tier === ODD);
    if (!isPlain && cells.some(({ key }) => key))
      reading = readColumn(
        cells.map(({ key, text }) => key ?? text),
        options,
      );

    if (reading.ambiguity) warn(this.#host, `The column "${label}" ${reading.ambiguity}.`, cell);
    this.#cache.set(index, { cells, settings, reading });
    return reading;
  }
}
