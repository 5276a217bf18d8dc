// Input that closes a floating box. Events don't cross frames, so each frame is listened to.
import { on } from '../../toolkit/events/on.js';
import { flatAncestry, windowOf } from '../../toolkit/nodes/tree.js';

const withFrames = (view: Window): Window[] => [
  view,
  ...Array.from({ length: view.length }, (_, i) => withFrames(view[i])).flat(),
];

/** Calls `listen` with each window in the tab that we may listen to. */
function inEveryFrame(view: Window, listen: (frame: Window) => void): void {
  for (const frame of new Set([view, ...withFrames(view.top ?? view)])) {
    try {
      listen(frame);
    } catch {
      // The frame is from another origin.
    }
  }
}

/** Calls `dismiss` for an Escape in any frame that we may listen to, and lets it do nothing else. */
export function onEscape(view: Window, dismiss: () => void, signal: AbortSignal): void {
  const handler = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    // The dialog or menu behind the tooltip stays open.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  };
  inEveryFrame(view, (frame) => on(frame, 'keydown', handler, { capture: true, signal }));
}

function focusedIn(root: Document | ShadowRoot): Element | null {
  const { activeElement } = root;
  return (activeElement?.shadowRoot && focusedIn(activeElement.shadowRoot)) ?? activeElement;
}

/** Calls `dismiss` for a press in any other frame than the box's own, unless that frame is inside the box. */
export function onPressInOtherFrame(box: Element, dismiss: () => void, signal: AbortSignal): void {
  const view = windowOf(box);
  const isInBox = (frame: Element | null): boolean =>
    !!frame && (flatAncestry(frame).includes(box) || isInBox(windowOf(frame).frameElement));

  inEveryFrame(view, (frame) => {
    const pressed = (): unknown => isInBox(frame.frameElement) || dismiss();
    if (frame !== view) on(frame, 'pointerdown', pressed, { capture: true, signal });
  });

  // A press in a frame from another origin shows only as our window's loss of focus.
  const checkFocus = (): void => {
    const focused = focusedIn(view.document);
    const isInChildFrame = !!focused?.matches('iframe,object,embed');
    // The top window also loses the focus to another program, and the box should be there on the way back.
    const hasLeft = isInChildFrame ? !isInBox(focused) : view !== view.top;
    if (hasLeft && !signal.aborted) dismiss();
  };
  // Firefox updates `activeElement` after the event.
  on(view, 'blur', () => setTimeout(checkFocus), { signal });
}
