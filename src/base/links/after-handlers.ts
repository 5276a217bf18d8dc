/**
 * Calls `act` once the page's own handlers have had an event, so that they can cancel it: React's
 * run at the app's root. It stops short of the window, where routers such as Turbo take what is left.
 */
export function afterHandlers(event: Event, act: () => void): void {
  const whole = event.composedPath().filter((target) => 'nodeType' in target);
  // Browsers stop a form's `submit` short of another form around it.
  const outerForm = whole.findIndex((node, i) => i > 0 && (node as Element).matches?.('form'));
  const end = event.type === 'submit' && outerForm > 0 ? outerForm : undefined;
  const path = whole.slice(0, event.bubbles ? end : 1);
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
