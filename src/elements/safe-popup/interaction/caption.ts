import { ADDED } from '../../../base/element/added.js';
import { node, type Content } from '../../../base/element/draw.js';
import { addressOf, type Link } from '../../../base/links/link.js';
import { isElement, isText } from '../../../toolkit/nodes/tree.js';

const CAPTION = 'figcaption,.wp-caption-text';
const KEPT = /^(?:em|strong|i|b|cite|code|sub|sup|br)$/;
const LINK_ATTRIBUTES = ['target', 'rel', 'referrerpolicy', 'lang'];

/** The caption of the figure that a link is in, unless the link is in that caption. */
export function captionOf(link: Element): Element | undefined {
  const caption = link.closest('figure,.wp-caption')?.querySelector(`:scope>:is(${CAPTION})`);
  if (caption && !caption.contains(link)) return caption;
}

/** A caption's words, with its links and its emphasis. */
export const drawingOf = (parent: Element): Content =>
  [...parent.childNodes].map((child): Content => {
    if (isText(child)) return child.data;
    if (!isElement(child) || child.matches(`script,style,template,[hidden],${ADDED}`)) return;
    const address = child.matches('a[href]') ? addressOf(child as Link) : undefined;
    if (address && /^(?:https?|mailto|tel|file):$/.test(address.protocol)) {
      const settings = LINK_ATTRIBUTES.map(
        (name) => [name, child.getAttribute(name) ?? undefined] as const,
      );
      return node('a', { ...Object.fromEntries(settings), href: address.href }, drawingOf(child));
    }
    return KEPT.test(child.localName)
      ? node(child.localName, {}, drawingOf(child))
      : [drawingOf(child), child.matches('p,div') && ' '];
  });
