// The copies of a cell that spans rows have fields too. Each stands for the original, which alone is submitted.
import type { Cell } from '../cells/parts.js';

export const MIRRORED =
  'input:not([type=submit i],[type=image i],[type=button i],[type=reset i]),select,textarea';

type Field = HTMLInputElement & Pick<HTMLSelectElement, 'options'>;

const fieldsIn = (cell: Element): Field[] => [...cell.querySelectorAll<Field>(MIRRORED)];

function copyState(from: Field, to?: Field): void {
  if (to?.localName !== from.localName) return;
  if (from.localName === 'select')
    [...to.options].forEach((option, i) => (option.selected = !!from.options[i]?.selected));
  else if (/checkbox|radio/.test(from.type)) to.checked = from.checked;
  else if (from.type === 'file') to.files = from.files;
  else if (to.value !== from.value) to.value = from.value;
}

export function mirrorFields(original: Element, copy: Element): void {
  const copies = fieldsIn(copy);
  fieldsIn(original).forEach((field, i) => copyState(field, copies[i]));
}

/** Makes what a visitor did to a field of a copy happen to the original's, where the page is listening. */
export function forwardInput(event: Event, copy: Element, original: Cell): void {
  const field = event.target as Field;
  const twin = fieldsIn(original)[fieldsIn(copy).indexOf(field)];
  if (!twin) return;
  event.stopImmediatePropagation();
  copyState(field, twin);
  twin.dispatchEvent(new Event(event.type, { bubbles: true, composed: event.composed }));
}
