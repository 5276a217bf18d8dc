import { warn } from '../base/element/warn.js';
import { ODD, readColumn, type ColumnReading } from '../values/read-column.js';
import { typeNames } from '../values/types.js';
import type { CellText } from './cell-text.js';
import type { HeaderColumn } from './header.js';
import { hintsOf, languageHints } from './hints.js';

/** Phone layouts repeat the header in an element at the start of every cell. */
function withoutSharedLead(cells: CellText[]): string[] {
  const isFilled = ({ text }: CellText): boolean => /\S/.test(text);
  const label = cells.find(isFilled)?.lead?.trim() ?? '';
  const isShared =
    /\p{L}.*\p{L}/u.test(label) &&
    cells.every((cell) => cell.lead?.trim() === label || !isFilled(cell));
  return cells.map(({ text, lead = '' }) =>
    isShared ? text.slice(lead.length).replace(/^\s*:/, '') : text,
  );
}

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

  read(
    index: number,
    { index: first, cell, label }: Pick<HeaderColumn, 'index' | 'cell' | 'label'>,
    cells: CellText[],
  ): ColumnReading {
    const options = index === first ? hintsOf(this.#host, cell) : languageHints(cell);
    const settings = JSON.stringify([options, typeNames()]);
    const cached = this.#cache.get(index);
    if (
      cached?.settings === settings &&
      cached.cells.length === cells.length &&
      cached.cells.every((old, y) => old === cells[y])
    ) {
      return cached.reading;
    }

    const texts = withoutSharedLead(cells);
    let reading = readColumn(texts, options);
    // Hidden keys exist to help weaker sorters and are sometimes wrong, so plain figures outrank them.
    const isPlain =
      /number|percent|currency|unit|list/.test(reading.kind) &&
      !reading.ranks.some(({ tier }) => tier === ODD);
    if (!isPlain && cells.some(({ key }) => key))
      reading = readColumn(
        cells.map(({ key }, y) => key ?? texts[y]),
        options,
      );

    if (reading.ambiguity && index === first)
      warn(this.#host, `The column "${label}" ${reading.ambiguity}.`, cell);
    this.#cache.set(index, { cells, settings, reading });
    return reading;
  }
}
