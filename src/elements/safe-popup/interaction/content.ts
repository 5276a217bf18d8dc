// The author's own markup in the dialog: a fragment of this page, or a part of another.
import { FOCUSABLE } from '../../../base/element/added.js';
import { backdropOf } from '../../../base/floating/backdrop.js';
import { hasSharedSurface } from '../../../base/floating/shared-look.js';
import { afterHandlers } from '../../../base/links/after-handlers.js';
import { isPlainClick, LINK, type Link } from '../../../base/links/link.js';
import { isSamePage, targetOf } from '../../../base/links/same-page.js';
import { on } from '../../../toolkit/events/on.js';
import { isRendered, styleOf } from '../../../toolkit/nodes/tree.js';
import { leadsOutward } from '../borrowable.js';
import type { PopupRequest } from '../popup.js';
import { isChosen } from './appearance.js';
import { onClosingControl } from './closing.js';
import { keepEnterWithin, onMistakes } from './fields.js';
import { Modal } from './modal.js';

/** Content was written for the colours of its own place, unless the author has chosen others. */
export function takeColorsOf(home: Element, { slotHost, dialog }: Modal): void {
  if (isChosen(slotHost, 'color', 'background') || hasSharedSurface(home)) return;
  dialog.style.setProperty('--ue-background', backdropOf(home));
  dialog.style.setProperty('--ue-color', styleOf(home).color);
}

/** Lines wrap at the usual width, but a table that can't gets the room that it needs. */
function makeRoom(holder: Element, modal: Modal, most = Infinity): void {
  const { scrollWidth, clientWidth } = modal.part('body');
  if (scrollWidth <= clientWidth + 1) return;
  const padding = parseFloat(styleOf(holder.assignedSlot!).paddingLeft);
  const needed = modal.dialog.offsetWidth - clientWidth + scrollWidth + padding;
  modal.dialog.style.setProperty('--ue-width', `${Math.min(Math.ceil(needed), most)}px`);
}

/** A link to a place on the page closes the dialogs that are in front of that place. */
function followPlace(event: MouseEvent, modal: Modal, isFetched: boolean): void {
  const link = (event.target as Element).closest<Link>(LINK);
  if (!link || !(isSamePage(link) || leadsOutward(link))) return;
  afterHandlers(event, () => {
    if (!isPlainClick(event)) return;
    const target = targetOf(link);
    // The page itself has no such place, and a router would load it again to look.
    if (isFetched && target && modal.holds(target)) {
      event.preventDefault();
      if (!target.matches(FOCUSABLE)) target.tabIndex = -1;
      target.focus({ preventScroll: true });
      target.scrollIntoView();
    }
    for (const other of [...Modal.all].reverse()) {
      if (target && other.holds(target)) return;
      other.close();
    }
  });
}

/** Has what is in `holder` behave as it would in a `<dialog>` of its own. */
export function adoptContent(holder: Element, modal: Modal, { link, options }: PopupRequest): void {
  const { signal } = modal;
  const isFetched = !isSamePage(link);
  onClosingControl(holder, (returnValue) => modal.close(returnValue), signal);
  keepEnterWithin(holder, signal);
  // The browser can't show a mistake in a field that is behind the dialog.
  const showMistakes = (fields: Element[]): void => {
    if (!fields.some((field) => holder.contains(field))) modal.close();
  };
  onMistakes(holder, showMistakes, signal);
  on(holder, 'click', (event) => followPlace(event, modal, isFetched), { signal });
  if (!options.width) makeRoom(holder, modal, options.maxWidth);
  const wanted = holder.querySelectorAll<HTMLElement>('[autofocus]:not(:disabled)');
  [...wanted].find(isRendered)?.focus();
}
