import { listen } from '../../../toolkit/events/listen.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';

// A history snapshot must find a borrowed fragment in its own place.
const BEFORE_SNAPSHOT = ['turbo:before-cache', 'htmx:beforeHistorySave'];

/** Calls `close` for Escape, a click on the backdrop, or a history snapshot. */
export function onDismissal(
  dialog: HTMLDialogElement,
  close: () => void,
  signal: AbortSignal,
): void {
  // A selection that is dragged out of the dialog ends in a click on the backdrop too.
  let isFromBackdrop = false;
  const pressed = (event: Event): void => {
    isFromBackdrop = event.target === dialog;
  };
  const clicked = (event: Event): void => {
    if (isFromBackdrop && event.target === dialog) close();
  };
  listen(dialog, 'pointerdown', pressed, { signal });
  listen(dialog, 'click', clicked, { signal });
  listen(dialog, 'close', close, { signal });
  for (const type of BEFORE_SNAPSHOT) listen(windowOf(dialog), type, close, { signal });
}

/** Keys pressed in a frame never reach the dialog. Another origin's keys can't be heard at all. */
export function onEscapeInFrame(
  frame: HTMLIFrameElement,
  close: () => void,
  signal: AbortSignal,
): void {
  const inner = frame.contentDocument;
  if (!inner) return;
  const pressed = (event: KeyboardEvent): void => {
    const isSpokenFor = event.defaultPrevented || inner.querySelector(':modal');
    if (event.key === 'Escape' && !isSpokenFor) close();
  };
  listen(inner.defaultView!, 'keydown', pressed, { signal });
}
