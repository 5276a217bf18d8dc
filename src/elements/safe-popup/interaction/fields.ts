// Keeps the fields of a fragment in their form while a dialog shows them.
import { FIELD, type Field } from '../../../base/element/fields.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { on } from '../../../toolkit/events/on.js';
import { rootOf, setAttribute, styleOf } from '../../../toolkit/nodes/tree.js';
import { uniqueId } from '../../../toolkit/nodes/unique-id.js';
import { isSubmitButton, validates } from '../submission.js';

/**
 * For a fragment with fields of a form, what the dialog should stand before: the fragment, or the hidden box that it is in.
 * The fields then keep their order, and the form still hears their events.
 */
export function placeInForm(fragment: Element): Element | undefined {
  const hasFields = fragment.matches(FIELD) || fragment.querySelector(FIELD);
  if (!hasFields || !fragment.parentElement?.closest('form')) return;
  let place = fragment;
  for (let box = fragment.parentElement as Element | null; box; box = box.parentElement) {
    const hides = styleOf(box).display === 'none' || box.matches('details:not([open]),[inert]');
    if (hides) place = box;
  }
  return place.parentElement ? place : undefined;
}

/**
 * For where the dialog can't stand in the form, or stands in another. Call before the fragment moves.
 * The result, which unties the fields, is for after it has moved back.
 */
export function tieFieldsOf(fragment: Element): () => void {
  const form = fragment.parentElement?.closest('form');
  const ownId = form?.getAttribute('id') ?? null;
  // An id that no form has keeps fields out of a form around the dialog.
  const id = ownId && rootOf(form!).getElementById(ownId) === form ? ownId : uniqueId();
  const tied: Element[] = [];
  const tie = (): void => {
    for (const field of [fragment, ...fragment.querySelectorAll(FIELD)]) {
      const hasOwnForm = field.hasAttribute('form') || fragment.contains(field.closest('form'));
      if (!field.matches(FIELD) || hasOwnForm) continue;
      if (form) setAttribute(form, 'id', id);
      field.setAttribute('form', id);
      tied.push(field);
    }
  };
  tie();
  const observer = new MutationObserver(tie);
  observer.observe(fragment, { subtree: true, childList: true });
  return () => {
    observer.disconnect();
    for (const field of tied) field.removeAttribute('form');
    if (form?.getAttribute('id') === id) setAttribute(form, 'id', ownId);
  };
}

/** Calls `act` when a press on a submit button in `scope` is about to be held up, with the fields that are at fault. */
export function onMistakes(scope: Node, act: (fields: Field[]) => void, signal: AbortSignal): void {
  const clicked = (event: MouseEvent): void => {
    const button = (event.target as Element).closest?.('button,input');
    if (!button || !isSubmitButton(button) || !validates(button.form, button)) return;
    afterHandlers(event, () => {
      const invalid = rootOf(button).querySelectorAll<Field>(':invalid:not(form,fieldset)');
      const fields = [...invalid].filter(({ form }) => form === button.form);
      if (fields[0] && !event.defaultPrevented) act(fields);
    });
  };
  on(scope, 'click', clicked, { capture: true, signal });
}

/** Enter in a field would press the first button of its whole form, such as "Pay now" behind the dialog. */
export function keepEnterWithin(content: Element, signal: AbortSignal): void {
  const pressed = (event: KeyboardEvent): void => {
    const field = event.target as HTMLInputElement;
    const submits = field.matches(
      'input:not([type=submit i],[type=image i],[type=button i],[type=reset i],[type=file i])',
    );
    if (event.key !== 'Enter' || event.isComposing || event.defaultPrevented || !submits) return;
    if (!field.form || content.contains(field.form)) return;
    event.preventDefault();
    const own = [...content.querySelectorAll('button,input')]
      .filter(isSubmitButton)
      .find(({ form }) => form === field.form);
    const [closer, another] = content.querySelectorAll<HTMLElement>('[data-popup-close]');
    (own ?? (another ? undefined : closer))?.click();
  };
  on(content, 'keydown', pressed, { signal });
}
