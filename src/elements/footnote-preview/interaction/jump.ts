// The way from a preview to the note itself.
import { mark } from '../../../base/element/marks.js';
import { isPlainClick } from '../../../base/links/link.js';
import { targetOf } from '../../../base/links/same-page.js';
import { flatAncestry, windowOf } from '../../../toolkit/nodes/tree.js';
import { choiceOf } from './notes/reference.js';

const LANDING_RECORD = 'data-ue-landing';

/**
 * Whether a link is there for its preview alone, since a jump would show nothing. The browser opens <details> and
 * `until-found` by itself, and a theme may reveal its footnotes for a jump, so this takes `data-preview`.
 */
export const leadsNowhere = (reference: Element, target: Element): boolean =>
  !!choiceOf(reference) &&
  !target.closest('details:not([open]),[hidden=until-found]') &&
  flatAncestry(target).some((box) => windowOf(box).getComputedStyle(box).display === 'none');

function land(target: HTMLElement): void {
  if (target.tabIndex < 0 || target.matches('a:not([href])')) {
    mark(target, LANDING_RECORD, { tabindex: '-1' });
    target.addEventListener('blur', () => mark(target, LANDING_RECORD), { once: true });
  }
  target.focus({ preventScroll: true });
}

/** Resolves when the dialog's owner has heard of it too, and has let go of the page. */
const close = (dialog: HTMLDialogElement): Promise<unknown> =>
  new Promise((resolve) => {
    dialog.addEventListener('close', () => setTimeout(resolve), { once: true });
    dialog.close();
  });

/** Answers a click on "Go to note". The browser knows nothing of dialogs in the way, or of two notes with one id. */
export async function goToNote(
  event: MouseEvent,
  reference: HTMLAnchorElement,
  target: HTMLElement,
): Promise<void> {
  if (!isPlainClick(event)) return;
  const around = flatAncestry(target);
  const inTheWay = flatAncestry(reference).filter(
    (box): box is HTMLDialogElement => box.matches('dialog[open]') && !around.includes(box),
  );
  const isNamedByLink = targetOf(reference) === target;
  if (isNamedByLink && !inTheWay[0]) {
    setTimeout(land, 0, target);
    return;
  }

  event.preventDefault();
  for (const dialog of inTheWay) if (dialog.open) await close(dialog);
  if (isNamedByLink) windowOf(target).location.assign(reference.href);
  else target.scrollIntoView();
  setTimeout(land, 0, target);
}
