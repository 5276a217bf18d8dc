import { warn } from '../../base/element/warn.js';
import {
  ODD,
  readColumn,
  type ColumnOptions,
  type ColumnReading,
} from '../../values/read-column.js';
import { typeNames } from '../../values/types.js';
import type { HeaderColumn } from '../header/header.js';
import type { CellText } from './cell-value.js';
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

/** Hidden keys exist to help weaker sorters, and are sometimes wrong or no keys at all. */
function readCells(cells: CellText[], options: ColumnOptions): ColumnReading {
  const texts = withoutSharedLead(cells);
  const shown = readColumn(texts, options);
  const firstKey = cells.find(({ key }) => key)?.key;
  // The same words in every cell are a label.
  if (!firstKey || cells.every(({ key }) => key === firstKey)) return shown;
  const isWhole = shown.kind !== 'text' && !shown.ranks.some(({ tier }) => tier === ODD);
  if (isWhole && /number|percent|currency|unit|list/.test(shown.kind)) return shown;
  const keyed = readColumn(
    cells.map(({ key }, y) => key ?? texts[y]),
    options,
  );
  return isWhole && keyed.kind === 'text' ? shown : keyed;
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

    const reading = readCells(cells, options);
    if (reading.ambiguity && index === first)
      warn(this.#host, `The column "${label}" ${reading.ambiguity}.`, cell);
    this.#cache.set(index, { cells, settings, reading });
    return reading;
  }
}
