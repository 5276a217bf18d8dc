// For an element that opens a link's target itself.
import { create, setAttribute } from '../../toolkit/nodes/tree.js';
import { mark } from '../element/marks.js';
import { afterHandlers } from './after-handlers.js';
import { addressOf, isPlainClick, type Link } from './link.js';

const CLICKED = 'data-ue-clicked';
/** How long a click waits for the code that answers it. */
const PATIENCE_MS = 2000;

/** Matches a link that htmx serves for a reason of its own, and not only for `hx-boost`. */
const HTMX_REQUEST = '[hx-get],[hx-post],[hx-put],[hx-patch],[hx-delete],[data-hx-get]';

/** Calls `act` for a plain click that the page's own handlers have left alone. It says whether it has answered the click. */
export function takeClick(event: MouseEvent, link: Link | undefined, act: () => boolean): void {
  if (!isPlainClick(event)) return;
  // Routers cancel clicks too, but leave alone a link that opens elsewhere. So it gets a temporary `target`.
  if (link) mark(link, CLICKED, { target: !link.hasAttribute('target') && '_blank' });
  // htmx has read the link's `target` long before, but lets its request be held back.
  let resumeBoost: (() => void) | undefined;
  const holdBoost = (request: Event): void => {
    request.preventDefault();
    resumeBoost = (request as CustomEvent<{ issueRequest(): void }>).detail.issueRequest;
  };
  if (link && !link.matches(HTMX_REQUEST)) link.addEventListener('htmx:confirm', holdBoost);
  const letGo = (): void => {
    link?.removeEventListener('htmx:confirm', holdBoost);
    if (link) mark(link, CLICKED);
  };
  setTimeout(letGo);
  afterHandlers(event, () => {
    letGo();
    const isAnswered = (resumeBoost || isPlainClick(event)) && act();
    if (!isAnswered) resumeBoost?.();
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
