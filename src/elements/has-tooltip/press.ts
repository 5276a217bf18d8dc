// Which triggers open on a press.
import { isPlainText } from '../../base/accessibility/names.js';
import { CONTROL, OPENS } from '../../base/element/added.js';
import { authored } from '../../base/element/marks.js';

const BUTTON = 'button,input[type=button i],[role=button],a[href="#"]';
const HELP_SIGN = /^(?:[([]?\s*[?？؟ⓘℹ❓❔🛈]\ufe0f?\s*[)\]]?|[([]i[)\]])$/u;

/** Whether a press on a control does something else already, as far as its markup tells. */
const isTaken = (control: Element): boolean =>
  !control.matches(BUTTON) ||
  ['aria-expanded', 'aria-haspopup', 'popovertarget'].some((name) => authored(control, name));

/** The control that a trigger is or is in. A label's words may hold help of their own. */
export const controlAround = (trigger: Element): Element | null =>
  trigger.closest(`:is(${CONTROL}):not(label)`);

/** Whether a trigger holds only "?" or "ⓘ", and so is there for its tip alone. */
export function isHelpMark(trigger: Element): boolean {
  const control = controlAround(trigger);
  const sign = (control ?? trigger).textContent!.trim();
  if (!control) return HELP_SIGN.test(sign) && isPlainText(trigger);
  return (HELP_SIGN.test(sign) || sign === 'i') && !isTaken(control);
}

/** Whether `trigger="click"` can have a trigger's press. A link, a field, a cell or a picture that opens keeps its own, and opens on hover. */
export function canBePressed(trigger: Element, isSubject: boolean): boolean {
  if (trigger.hasAttribute(OPENS) || trigger.querySelector(`[${OPENS}]`)) return false;
  const control = controlAround(trigger);
  if (control)
    return control === trigger && (!isTaken(control) || (isSubject && control.matches('a,button')));
  const isWords = isPlainText(trigger) || trigger.matches('img,svg');
  return isWords && !trigger.querySelector(`:is(${CONTROL}):not([slot=tip],[slot=tip] *)`);
}
