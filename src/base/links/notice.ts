import { createAdded } from '../added.js';
import { authored, mark } from '../marks.js';
import { isNamedByTitle, nameOf, referencedBy, referencedText } from '../names.js';
import { uniqueId } from '../../toolkit/nodes/unique-id.js';
import { create, isElement, setAttribute } from '../../toolkit/nodes/tree.js';
import type { Link } from './link.js';

const RECORD = 'data-ue-notice';

/** The attributes that bear on a link's notice. */
export const NOTICE_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'title',
  'alt',
  RECORD,
];

export interface Notice {
  /** What screen readers hear after the link's name. */
  words?: string | false;
  icon?: 'offsite' | 'popup' | false;
  /** The address to print after the link. */
  printed?: string | false;
}

/** Whether the author's own words already say it. */
function says(text: string, words: string): boolean {
  const plain = (phrase: string): string =>
    phrase
      .toLowerCase()
      .replace(/[\p{P}\s]+/gu, ' ')
      .trim();
  return (
    plain(text).includes(plain(words)) ||
    /(?:\b(?:opens?|in) (?:in )?(?:a )?|\()new (?:browser )?(?:tab|window)/i.test(text)
  );
}

const nodeOf = (link: Link): HTMLElement | null =>
  link.querySelector(':scope>[data-ue-added=notice]');

// The spaces that we split off the ends of links' texts.
const tails = /* @__PURE__ */ new WeakSet<Node>();

/** Puts the notice straight after the last word. After a space, it could wrap onto a line alone. */
function attach(link: Link, node: Element): void {
  const last = [...link.childNodes].findLast(
    (child) =>
      child !== node &&
      (isElement(child) || (child.nodeType === Node.TEXT_NODE && child.nodeValue!.trim())),
  );
  const words = last?.nodeValue?.trimEnd();
  if (words && words !== last!.nodeValue) tails.add((last as Text).splitText(words.length));
  const next = last ? last.nextSibling : link.firstChild;
  if (next !== node) link.insertBefore(node, next);
}

function detach(node: Element | null): void {
  const tail = node?.nextSibling;
  node?.remove();
  if (!tail || !tails.has(tail) || tail.previousSibling?.nodeType !== Node.TEXT_NODE) return;
  tail.previousSibling.nodeValue += tail.nodeValue!;
  tail.remove();
}

/** Whether a link has its name from an attribute. Words inside the link would not be heard beside it. */
const isLabelled = (link: Link): boolean =>
  !!(authored(link, 'aria-label') || link.getAttribute('alt')) || isNamedByTitle(link);

/** Tells the visitor what a link will do, by an icon and to screen readers. A link has one notice. */
export function setNotice(link: Link, { words, icon, printed }: Notice): void {
  const labelledBy = authored(link, 'aria-labelledby');
  const label = isLabelled(link);
  const name = nameOf(link);
  const spoken =
    words &&
    !says(`${name} ${referencedText(referencedBy(link, 'aria-describedby'))}`, words) &&
    `(${words})`;

  // An area or an SVG link can't show an HTML child.
  const holdsNodes = link.localName === 'a' && !('ownerSVGElement' in link);
  const byLabel = holdsNodes ? label && !labelledBy : true;
  const hasText = [...link.childNodes].some(
    (node) =>
      node !== nodeOf(link) &&
      node.nodeName !== 'svg' &&
      node.nodeType !== Node.COMMENT_NODE &&
      node.textContent!.trim(),
  );
  // After a block, such as a card's last paragraph, the icon would be alone on its line.
  const shown = hasText && !link.querySelector('div,p,h1,h2,h3,h4,h5,h6,ul,ol,figure') && icon;

  let node = nodeOf(link);
  if (holdsNodes && ((spoken && !byLabel) || shown || printed)) {
    node ??= createAdded(link, 'span', 'notice');
    const voice = node.firstElementChild ?? node.appendChild(create(link, 'span'));
    const text = spoken && !byLabel ? ` ${spoken}` : '';
    if (voice.textContent !== text) voice.textContent = text;
    setAttribute(node, 'data-icon', shown || null);
    setAttribute(node, 'data-address', (hasText && printed) || null);
    if (labelledBy) voice.id ||= uniqueId();
    attach(link, node);
  } else detach(node);

  mark(link, RECORD, {
    'aria-label': spoken && byLabel && `${name} ${spoken}`,
    'aria-labelledby':
      spoken && holdsNodes && labelledBy && `${labelledBy} ${node!.firstElementChild!.id}`,
  });
}

export function removeNotice(link: Link): void {
  detach(nodeOf(link));
  mark(link, RECORD);
}
