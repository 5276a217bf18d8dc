import { BEFORE_SNAPSHOT } from '../element/added.js';
import { on } from '../../toolkit/events/on.js';
import { flatAncestry, rootOf, windowOf } from '../../toolkit/nodes/tree.js';

/** Calls `close` for Escape, a click on the backdrop, a history snapshot, or a move to elsewhere in the page. */
export function onDismissal(
  dialog: HTMLDialogElement,
  close: (click?: MouseEvent) => void,
  signal: AbortSignal,
): void {
  // A selection that is dragged out of the dialog ends in a click on the backdrop too.
  let isFromBackdrop = false;
  const pressed = (event: Event): void => {
    isFromBackdrop = event.target === dialog;
  };
  const clicked = (event: MouseEvent): void => {
    if (isFromBackdrop && event.target === dialog) close(event);
  };
  on(dialog, 'pointerdown', pressed, { signal });
  on(dialog, 'click', clicked, { signal });
  on(dialog, 'close', () => close(), { signal });
  for (const type of BEFORE_SNAPSHOT) on(windowOf(dialog), type, () => close(), { signal });

  // A dialog that is moved or removed stops being modal, and no event says so.
  const observer = new MutationObserver(() => {
    if (!dialog.matches(':modal')) close();
  });
  for (const root of new Set(flatAncestry(dialog).map(rootOf)))
    observer.observe(root, { subtree: true, childList: true });
  signal.addEventListener('abort', () => observer.disconnect());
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
  on(inner.defaultView!, 'keydown', pressed, { signal });
}
