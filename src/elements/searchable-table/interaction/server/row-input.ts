// What the visitor has going on in rows that are about to be replaced.
import { EDITABLE, FOCUSABLE } from '../../../../base/element/added.js';
import { on } from '../../../../toolkit/events/on.js';
import { focusedIn } from '../fields.js';

const BOX = 'input[type=checkbox i]';

type Field = HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement;

function isChanged(field: Field): boolean {
  if (!('options' in field)) {
    const { type, checked, defaultChecked, value, defaultValue } = field as HTMLInputElement;
    return /^(?:checkbox|radio)$/.test(type) ? checked !== defaultChecked : value !== defaultValue;
  }
  const options = [...field.options];
  const startsOnFirst = !field.multiple && !options.some((option) => option.defaultSelected);
  return startsOnFirst
    ? field.selectedIndex > 0
    : options.some(({ selected, defaultSelected }) => selected !== defaultSelected);
}

export class RowInput {
  readonly #table: HTMLTableElement;
  /** A script that draws rows sets their fields too, so a difference counts only after some input. */
  #hasHadInput = false;
  #hasEditedText = false;

  /** `entered` is called after each input in the table. */
  constructor(table: HTMLTableElement, signal: AbortSignal, entered: () => void) {
    this.#table = table;
    const heard = ({ target }: Event): void => {
      this.#hasHadInput = true;
      this.#hasEditedText ||= (target as Element).matches(EDITABLE);
      entered();
    };
    on(table, 'input', heard, { capture: true, signal });
    // The visitor may have been quicker than our code.
    this.#hasHadInput =
      !!table.ownerDocument.defaultView!.navigator.userActivation?.hasBeenActive &&
      this.#hasChangedField;
  }

  /** Whether the visitor has typed or ticked anything that new rows would take away. */
  get wouldBeLost(): boolean {
    return this.#hasEditedText || (this.#hasHadInput && this.#hasChangedField);
  }

  /** The visitor has let it go. */
  forget(): void {
    this.#hasHadInput = this.#hasEditedText = false;
  }

  /** "Select all" in the header was about the old rows. */
  replaced(): void {
    this.forget();
    if (!this.#hasUntickedRows) return;
    for (const box of this.#table.querySelectorAll<HTMLInputElement>(`:scope>thead ${BOX}`))
      Object.assign(box, { checked: box.defaultChecked, indeterminate: false });
  }

  /** Call before the rows change. The result, for afterwards, puts a focus that was lost in the same place, and says whether it is anywhere. */
  noteFocus(): () => boolean {
    const table = this.#table;
    const focused = focusedIn(table);
    const y = [...table.rows].findIndex((row) => row.contains(focused ?? null));
    const stopsIn = (row?: Element): HTMLElement[] => [
      ...(row?.querySelectorAll<HTMLElement>(FOCUSABLE) ?? []),
    ];
    const place = stopsIn(table.rows[y]).indexOf(focused!);
    return () => {
      const isLost =
        focused &&
        !focused.isConnected &&
        table.ownerDocument.activeElement === table.ownerDocument.body;
      if (!isLost) return true;
      const heir = stopsIn(table.rows[y])[place];
      heir?.focus({ preventScroll: true });
      return !!heir;
    };
  }

  /** A box in the header of a table whose rows have none is for something else. */
  get #hasUntickedRows(): boolean {
    const boxes = [...this.#table.querySelectorAll<HTMLInputElement>(`:scope>tbody ${BOX}`)];
    return boxes.some(({ checked }) => !checked);
  }

  get #hasChangedField(): boolean {
    const fields = ':scope>:is(tbody,tfoot) :is(input,textarea,select)';
    return [...this.#table.querySelectorAll<Field>(fields)].some(isChanged);
  }
}
