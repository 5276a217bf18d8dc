// A frame may never come: browsers stop drawing frames that are out of sight.
const PATIENCE_MS = 250;

/** Calls `next` once what has been changed so far is drawn. Returns the way to cancel that. */
export function afterNextFrame(view: Window, next: () => void): () => void {
  let timer = view.setTimeout(next, PATIENCE_MS);
  const frame = view.requestAnimationFrame(() => {
    view.clearTimeout(timer);
    timer = view.setTimeout(next);
  });
  return () => {
    view.cancelAnimationFrame(frame);
    view.clearTimeout(timer);
  };
}
