const LINE = 40;

function distanceFor(key: string, height: number): number | undefined {
  const page = height * 0.875;
  const far = Number.MAX_SAFE_INTEGER;
  return { ArrowDown: LINE, ArrowUp: -LINE, PageDown: page, PageUp: -page, End: far, Home: -far }[
    key
  ];
}

/** Focus starts on the close button, outside the part that scrolls. This passes its scrolling keys on. */
export function forwardScrollKey(event: KeyboardEvent, body: HTMLElement): void {
  const sideways = { ArrowLeft: -LINE, ArrowRight: LINE }[event.key];
  if (sideways && !event.altKey) body.scrollBy({ left: sideways, behavior: 'instant' });
  const distance = distanceFor(event.key, body.clientHeight);
  if (!distance || event.altKey || event.ctrlKey || event.metaKey) return;
  const frame = body.querySelector('iframe');
  // Another origin's page can't be scrolled from here, but it can be given the keys.
  if (frame && !frame.contentDocument) return frame.focus();
  event.preventDefault();
  const scroller = frame?.contentDocument?.scrollingElement ?? body;
  scroller.scrollBy({
    top: Math.max(-scroller.scrollHeight, Math.min(distance, scroller.scrollHeight)),
    behavior: 'instant',
  });
}
