// Holds back a press until the visitor has said yes. The include's first file runs this too, so it needs no Lit.
import { ADDED, EDITABLE } from '../../../base/element/added.js';
import { mark } from '../../../base/element/marks.js';
import { LINK } from '../../../base/links/link.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { isSubmitButton, methodOf, validates, type SubmitButton } from '../submission.js';

const CONTROL = `a,area,button,[role=button],input:is([type=submit i],[type=image i],[type=button i])`;
/** Matches what a question can be about. */
export const ACTION = `${CONTROL},form`;

/** Matches the controls that plainly send something, though they submit no form. */
const SENDS = `${LINK},[data-question],[hx-delete],[hx-post],[hx-put],[hx-patch]`;

export const DEFAULT_QUESTION = 'Are you sure?';

/** The element that asks about a link, a button or a form. */
export interface Asker {
  /** For targets that have no `data-question`. */
  question: string;
  /** Whether the author picked this very target. */
  singlesOut(target: Element): boolean;
  /** Asks in our dialog, and calls `proceed` on a yes. Absent while that code is missing. */
  ask?(target: Element, question: string, proceed: () => void, click?: MouseEvent): void;
}

/** Set on an event or a form that has had its yes. Every copy of the script knows it. */
const AGREED = /* @__PURE__ */ Symbol.for('unobtrusive-elements.agreed');
type Agreeable = object & { [AGREED]?: boolean };

const NEW_TAB_RECORD = 'data-ue-asked';
const MIDDLE_BUTTON = 1;

function stop(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** Lets the submission that a press leads to pass, though a handler may put it off for a while. */
function agreeTo(form: HTMLFormElement & Agreeable): void {
  form[AGREED] = true;
  for (const type of ['pointerdown', 'keydown'])
    windowOf(form).addEventListener(type, () => delete form[AGREED], { capture: true, once: true });
}

/** Presses a control again, with the keys that were held. */
function repeat(click: MouseEvent, control: Element): void {
  const { clientX, clientY, shiftKey, altKey, metaKey } = click;
  const ctrlKey = click.ctrlKey || click.button === MIDDLE_BUTTON;
  const view = windowOf(control);
  const place = { view, clientX, clientY, bubbles: true, cancelable: true, composed: true };
  const again = new view.MouseEvent('click', { ...place, ctrlKey, shiftKey, altKey, metaKey });
  // Not every browser heeds the keys of a click that a script makes.
  if (control.matches(LINK) && (ctrlKey || metaKey || shiftKey))
    mark(control, NEW_TAB_RECORD, { target: '_blank' });
  control.dispatchEvent(Object.assign(again, { [AGREED]: true }));
  mark(control, NEW_TAB_RECORD);
}

/** Asks before the links, buttons and forms in `root` for which `askerOf` gives an element. */
export function guardActions(
  root: Document | ShadowRoot,
  askerOf: (target: Element) => Asker | undefined,
  signal?: AbortSignal,
): void {
  /** Says whether the event may go on. If it may not, a later yes calls `proceed`. */
  function ask(event: Event, asker: Asker, target: Element, proceed: () => void): boolean {
    const worded = target.closest(`:is(${ACTION})[data-question]`);
    const question = worded?.getAttribute('data-question') || asker.question;
    if (!asker.ask && windowOf(target).confirm(question))
      return ((event as Agreeable)[AGREED] = true);
    stop(event);
    asker.ask?.(
      target,
      question,
      proceed,
      event.type === 'click' ? (event as MouseEvent) : undefined,
    );
    return false;
  }

  const askerOfSubmission = (
    form: HTMLFormElement,
    button?: SubmitButton | null,
  ): Asker | undefined =>
    methodOf(form, button) === 'dialog'
      ? undefined
      : ((button && askerOf(button)) ?? askerOf(form));

  function askerOfPress(control: Element): Asker | undefined {
    if (control.closest(`${EDITABLE},button${ADDED}`)) return;
    if (isSubmitButton(control)) return askerOfSubmission(control.form, control);
    const asker = askerOf(control);
    // Any other button may only sort a table or show a password.
    const isMeant = control.matches(SENDS) || asker?.singlesOut(control);
    return isMeant ? asker : undefined;
  }

  // The question comes at the click, since htmx and Rails act on that.
  function clicked(event: MouseEvent & Agreeable): void {
    const control = (event.composedPath() as Element[]).find((node) => node.matches?.(CONTROL));
    const isPress = !event.button || (event.button === MIDDLE_BUTTON && control?.matches(LINK));
    const asker = control && isPress && !event[AGREED] && askerOfPress(control);
    if (!asker || event.defaultPrevented) return;
    const form = isSubmitButton(control) && control.form;
    if (form && validates(form, control) && !form.reportValidity()) return stop(event);
    const proceed = (): void => {
      if (form) agreeTo(form);
      repeat(event, control);
    };
    if (ask(event, asker, control, proceed) && form) agreeTo(form);
  }

  // A form is also sent with no click: by Enter where it has no button, and by `requestSubmit`.
  function submitted(event: SubmitEvent & Agreeable): void {
    const form = event.target as HTMLFormElement & Agreeable;
    const button = event.submitter as SubmitButton | null;
    if (form[AGREED]) event[AGREED] = true;
    delete form[AGREED];
    const asker = !event[AGREED] && !event.defaultPrevented && askerOfSubmission(form, button);
    if (!asker) return;
    ask(event, asker, button ?? form, () => {
      agreeTo(form);
      form.requestSubmit(button);
    });
  }

  // Turbo would request a link's address as soon as the pointer is on it.
  function prefetched(event: Event): void {
    if (askerOf(event.target as Element)) event.preventDefault();
  }

  // On the window, this is ahead of the page's own listeners.
  const top = (root as Document).defaultView ?? root;
  const listeners = {
    click: clicked,
    auxclick: clicked,
    submit: submitted,
    'turbo:before-prefetch': prefetched,
  };
  for (const [type, listener] of Object.entries(listeners))
    top.addEventListener(type, listener as EventListener, { capture: true, signal });
}
