// A total's label stands in whichever column the author chose. On its card it is the title, and no value of that column.
import { colSpanOf } from '../../../table/cells/grid.js';
import { isBold, type Cell } from '../../../table/cells/parts.js';
import type { Field } from './plan.js';

/** A row's cell, and the plan for the column that it starts in. */
export interface PlacedCell {
  cell: Cell;
  field?: Field;
}

const hasText = ({ cell }: PlacedCell): boolean => !!cell.textContent!.trim();

/** The cell that names a row which is no record, such as "Total". It goes by markup, so it works in any language. */
export function summaryLabelAmong(cells: PlacedCell[]): Cell | undefined {
  const lead = cells.find(hasText);
  if (!lead) return;
  const { cell, field } = lead;
  const spans = colSpanOf(cell) > 1;
  if (spans && lead === cells[0]) return cell;
  const text = cell.textContent!;
  if (!/\p{L}/u.test(text)) return;
  if (cell.parentElement!.parentElement?.localName === 'tfoot') return cell;
  if (field?.part === 'title') return;
  // A record may show any one of these signs, as one whose date is "Pending" does.
  const isWordAmongFigures = !!field?.holdsFigures && !/\p{Nd}/u.test(text);
  const lacksTitle = !cells.some((each) => each.field?.part === 'title' && hasText(each));
  if (!isWordAmongFigures && !lacksTitle) return;
  if ((isWordAmongFigures && lacksTitle) || spans || isBold(cell)) return cell;
}
