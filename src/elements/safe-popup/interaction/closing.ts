// The ways in which the author's content closes the dialog. The browser knows of no dialog around a slot or a frame.
import { BORROWED } from '../../../base/element/added.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { on } from '../../../toolkit/events/on.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { isSubmitButton, methodOf } from '../submission.js';

const CLOSER = '[data-popup-close]:not([data-popup-close=false i])';

/** A form with `novalidate` is checked by its own script, which then cancels it. */
const isHeldUp = (form: HTMLFormElement, button: Element): boolean =>
  form.matches(':invalid') && !button.hasAttribute('formnovalidate');

/** Calls `close` for `data-popup-close` and `<form method="dialog">` in `content`, which may be a frame's root. */
export function onClosingControl(
  content: Element,
  close: (returnValue: string) => void,
  signal: AbortSignal,
): void {
  const isFrame = content === content.ownerDocument.documentElement;
  /** What is in a dialog of its own is for that one to answer. */
  const isOurs = (element: Element): boolean => {
    const layer = element.closest(`dialog,${BORROWED}`);
    return content.contains(element) && (layer === content || !content.contains(layer));
  };
  const valueOf = (button?: Element | null): string => button?.getAttribute('value') ?? '';
  // A link or a form does nothing once it has left the page.
  const closeAfterDefault = (button: Element): unknown => setTimeout(close, 0, valueOf(button));

  const clicked = (event: MouseEvent): void => {
    const closer = (event.target as Element).closest(CLOSER);
    // A submit button waits for its form to be valid.
    if (!closer || !isOurs(closer) || isSubmitButton(closer)) return;
    if (closer.matches('[href="#"]')) event.preventDefault();
    closeAfterDefault(closer);
  };
  const submitted = (event: SubmitEvent): void => {
    const { submitter } = event;
    const form = event.target as HTMLFormElement;
    if (!isOurs(submitter ?? form)) return;
    if (methodOf(form, submitter) === 'dialog') {
      afterHandlers(event, () => {
        if (event.defaultPrevented) return;
        event.preventDefault();
        close(valueOf(submitter));
      });
    } else if (submitter?.matches(CLOSER) && !isHeldUp(form, submitter)) {
      // Closing a frame would cancel its request, so that waits for the answer.
      const frame = isFrame && windowOf(content).frameElement;
      if (frame) on(frame, 'load', () => close(valueOf(submitter)), { signal });
      else closeAfterDefault(submitter);
    }
  };
  on(content, 'click', clicked, { capture: true, signal });
  // The form of a button in the dialog may be outside it.
  on(content.getRootNode(), 'submit', submitted, { capture: true, signal });
}
