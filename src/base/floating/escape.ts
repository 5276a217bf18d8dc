import { on } from '../../toolkit/events/on.js';

const withFrames = (view: Window): Window[] => [
  view,
  ...Array.from({ length: view.length }, (_, i) => withFrames(view[i])).flat(),
];

/** Calls `dismiss` for an Escape in any frame that we may listen to, and lets it do nothing else. */
export function onEscape(view: Window, dismiss: () => void, signal: AbortSignal): void {
  const handler = (event: KeyboardEvent): void => {
    if (event.key !== 'Escape' || event.isComposing) return;
    // The dialog or menu behind the tooltip stays open.
    event.preventDefault();
    event.stopPropagation();
    dismiss();
  };
  for (const frame of new Set([view, ...withFrames(view.top ?? view)])) {
    try {
      on(frame, 'keydown', handler, { capture: true, signal });
    } catch {
      // The frame is from another origin.
    }
  }
}
