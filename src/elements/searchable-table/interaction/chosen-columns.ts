import { isUnder } from '../../../table/header/column-names.js';
import type { ViewModel } from './view-model.js';

/** The visitor's choice, or else the columns that `data-hidden` starts hidden. One column always shows. */
export function hiddenColumnsOf({
  host,
  entered,
  contents: { columns },
}: ViewModel): readonly number[] {
  const byDefault = columns.filter((column) =>
    isUnder(column, '[data-hidden]:not([data-hidden=false i])'),
  );
  const hidden = [...new Set(entered.hiddenColumns ?? byDefault.map(({ index }) => index))];
  return host.columnChooser && hidden.length < columns.length ? hidden : [];
}
