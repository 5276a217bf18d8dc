import { ADDED, createAdded } from '../../../base/element/added.js';
import { languageOf } from '../../../base/element/language.js';
import { toggle } from '../../../toolkit/nodes/toggle.js';
import { isElement, setAttribute, windowOf } from '../../../toolkit/nodes/tree.js';
import { noteAppearance } from './appearance.js';

/**
 * Moves a part of the page into `host`, for the dialog's slot, and returns the way to put it back.
 * It stays in the light DOM, where the page's styles and scripts still reach it.
 */
export function borrow(fragment: HTMLElement, host: Element, slot: string): () => void {
  const place = fragment.ownerDocument.createComment('');
  const { direction } = windowOf(fragment).getComputedStyle(fragment);
  const holder = createAdded(host, 'div', 'fragment', {
    slot,
    lang: languageOf(fragment),
    dir: direction,
  });
  const keepAppearance = noteAppearance(fragment, host);
  const { cssText } = fragment.style;
  const hadStyle = fragment.hasAttribute('style');
  const hidden = fragment.getAttribute('hidden');
  Object.assign(holder, { home: fragment.parentElement });
  fragment.replaceWith(place);
  host.appendChild(holder).append(fragment);
  toggle(fragment, true);
  const releaseAppearance = keepAppearance();
  const isRestyled = fragment.style.cssText !== cssText;

  return () => {
    for (const media of holder.querySelectorAll<HTMLMediaElement>('video,audio')) media.pause();
    releaseAppearance();
    if (isRestyled) fragment.style.cssText = cssText;
    // Reading the attribute first makes Chromium commit the change, which would otherwise return.
    if (!hadStyle && fragment.getAttribute('style') === '') fragment.removeAttribute('style');
    setAttribute(fragment, 'hidden', hidden);
    place.replaceWith(
      ...[...holder.childNodes].filter((node) => !isElement(node) || !node.matches(ADDED)),
    );
    holder.remove();
  };
}
