import { ADDED, createAdded } from '../../../base/element/added.js';
import { languageOf } from '../../../base/element/language.js';
import { toggle } from '../../../toolkit/nodes/toggle.js';
import { isElement, setAttribute, styleOf } from '../../../toolkit/nodes/tree.js';
import { noteAppearance } from './appearance.js';
import { tieFieldsOf } from './fields.js';

/** What holds content in the dialog, in the language of `model`. Its targets belong to the elements around `home`. */
export function createHolder(model: Element, home: Element | null): HTMLElement {
  const attributes = { slot: '', lang: languageOf(model), dir: styleOf(model).direction };
  return Object.assign(createAdded(model, 'div', 'fragment', attributes), { home });
}

/**
 * Moves a part of the page into `host`, for the dialog's slot, and returns the way to put it back.
 * It stays in the light DOM, where the page's styles and scripts still reach it.
 */
export function borrow(fragment: HTMLElement, host: Element, slot: string): () => void {
  const place = fragment.ownerDocument.createComment('');
  const holder = createHolder(fragment, fragment.parentElement);
  holder.slot = slot;
  const untieFields = tieFieldsOf(fragment);
  const keepAppearance = noteAppearance(fragment, host);
  const { cssText } = fragment.style;
  const hadStyle = fragment.hasAttribute('style');
  const hidden = fragment.getAttribute('hidden');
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
    // A script may have replaced it with the server's answer.
    const shown = holder.contains(fragment) ? [fragment] : holder.children;
    for (const element of shown) setAttribute(element, 'hidden', hidden);
    place.replaceWith(
      ...[...holder.childNodes].filter((node) => !isElement(node) || !node.matches(ADDED)),
    );
    holder.remove();
    untieFields();
  };
}
