/**
 * Calls `act` once the page's own handlers have had a click, so that they can cancel it: React's
 * run at the app's root. It stops short of the window, where routers such as Turbo take what is left.
 */
export function afterHandlers(event: Event, act: () => void): void {
  const whole = event.composedPath().filter((target) => 'nodeType' in target);
  const path = event.bubbles ? whole : whole.slice(0, 1);
  const abortController = new AbortController();
  const { signal } = abortController;
  const heard = (other: Event): void => {
    const isLast = other.cancelBubble || other.currentTarget === path.at(-1);
    if (other !== event || !isLast) return;
    abortController.abort();
    act();
  };
  for (const node of path) node.addEventListener(event.type, heard, { signal });
  setTimeout(() => abortController.abort());
}
