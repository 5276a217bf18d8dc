import { ADDED } from '../../../base/element/added.js';
import type { Cell } from '../../../table/cells/parts.js';
import { labelTexts } from '../../../table/header/header-label.js';
import type { HeaderColumn } from '../../../table/header/header.js';

const HAS_OTHER_JOB = '[aria-haspopup],[aria-expanded],[popovertarget],[commandfor],:disabled';

/** The button that holds all of a header's label, unless it opens something or sends a form. */
function buttonAround(cell: Cell): HTMLButtonElement | undefined {
  const button = cell.querySelector<HTMLButtonElement>(`button:not(${ADDED})`);
  if (!button || button.matches(HAS_OTHER_JOB) || (button.form && button.type !== 'button')) return;
  const texts = labelTexts(cell);
  if (texts.length > 0 && texts.every((text) => button.contains(text))) return button;
}

/** The buttons that the author has made for sorting. One alone, above buttons or boxes, is more likely "Add" or "Select all". */
export function ownButtons(columns: HeaderColumn[]): Set<Element> {
  const buttons = columns.flatMap(({ cell }) => buttonAround(cell) ?? []);
  const mentionsSorting = (button: Element): boolean =>
    [button, button.closest('th,td')!].some((element) =>
      [...element.attributes].some(
        ({ name, value }) => !name.startsWith('data-ue-') && /sort/i.test(name + value),
      ),
    );
  const areUsual = buttons.length > 1 || columns.length === 1;
  const headsActions = (button: Element): boolean => {
    const cell = button.closest<Cell>('th,td')!;
    const below =
      cell.closest('table')!.rows[(cell.parentNode as HTMLTableRowElement).rowIndex + 1];
    return !!below?.cells[cell.cellIndex]?.querySelector('button,[type=checkbox]');
  };
  return new Set(
    buttons.filter((button) => areUsual || mentionsSorting(button) || !headsActions(button)),
  );
}
