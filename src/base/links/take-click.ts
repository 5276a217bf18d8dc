// For an element that opens a link's target itself.
import { create, setAttribute } from '../../toolkit/nodes/tree.js';
import { mark } from '../element/marks.js';
import { afterHandlers } from './after-handlers.js';
import { addressOf, isPlainClick, type Link } from './link.js';

const CLICKED = 'data-ue-clicked';
/** How long a click waits for the code that answers it. */
const PATIENCE_MS = 2000;

/** Calls `act` for a plain click that the page's own handlers have left alone. */
export function takeClick(event: MouseEvent, link: Link | undefined, act: () => void): void {
  if (!isPlainClick(event)) return;
  // Routers cancel clicks too, but leave alone a link that opens elsewhere. So it gets a temporary `target`.
  if (link) mark(link, CLICKED, { target: !link.hasAttribute('target') && '_blank' });
  const unmark = (): void => link && mark(link, CLICKED);
  setTimeout(unmark);
  afterHandlers(event, () => {
    unmark();
    if (isPlainClick(event)) act();
  });
}

/** Resolves to nothing if the code takes longer than a visitor would wait for a link. */
export const inTime = <Code>(code: Promise<Code>): Promise<Code | undefined> =>
  Promise.race([code, new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS))]);

/** Goes where a link goes, on its terms, without its handlers hearing a second click. */
export function follow(link: Link): void {
  const twin = create(link, 'a', { href: addressOf(link)!.href });
  for (const name of ['target', 'rel', 'referrerpolicy'])
    setAttribute(twin, name, link.getAttribute(name));
  twin.click();
}
