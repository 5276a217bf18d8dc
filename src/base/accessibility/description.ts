// What screen readers hear after an element's name. A tooltip and a link's notice may both add to it,
// from separate scripts, so each leaves its part in an attribute and the whole is worked out from those.
import { rootOf, setAttribute } from '../../toolkit/nodes/tree.js';
import { authored, mark } from '../element/marks.js';
import { hiddenText, sweepHiddenTexts } from './hidden-texts.js';
import {
  isNamedByTitle,
  isPlainText,
  isSameText,
  nameOf,
  ownName,
  referencedBy,
  referencedText,
  repeatsText,
  titleOf,
} from './names.js';

const DESCRIPTION_RECORD = 'data-ue-described';
const PARTS = { tip: 'data-ue-tip-text', notice: 'data-ue-notice' };

/** Marks an element whose `title` is set aside for now. */
export const MUTED = 'data-ue-muted';

/** The attributes that bear on a description. */
export const DESCRIPTION_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
  'title',
  'alt',
];

// An element that has left the page no longer knows which root holds its text.
const roots = /* @__PURE__ */ new WeakMap<Element, Document | ShadowRoot>();

/** The title, if the browser would give it as the description. */
function describingTitle(element: Element): string {
  const title = titleOf(element);
  if (!title || repeatsText(element)) return '';
  const isName = isNamedByTitle(element) && referencedBy(element, 'aria-labelledby').length === 0;
  // Plain text has no name of its own for the title to repeat.
  const isRepeat = title === nameOf(element) && !(isPlainText(element) && !ownName(element));
  return isName || isRepeat ? '' : title;
}

/** A button's value describes it where a label has taken its place as the name. */
function describingValue(element: Element): string {
  const value =
    element.matches('input:is([type=button i],[type=submit i])') && element.getAttribute('value');
  return value && value !== nameOf(element) ? value : '';
}

/** The description that an element has without us. */
export const ownDescription = (element: Element): string =>
  referencedText(referencedBy(element, 'aria-describedby')) ||
  authored(element, 'aria-description') ||
  describingValue(element) ||
  describingTitle(element);

function attributesFor(element: Element): Record<string, string> | undefined {
  const tip = element.getAttribute(PARTS.tip);
  const notice = element.getAttribute(PARTS.notice);
  if (!tip && !notice && !element.hasAttribute(MUTED)) return;

  // `aria-describedby` overrides `aria-description`, which overrides `title`. So ours has to include the text that it overrides.
  const own = ownDescription(element);
  const hasReferences = referencedBy(element, 'aria-describedby').length > 0;
  const isReferenced = hasReferences && !!referencedText(referencedBy(element, 'aria-describedby'));
  const isTipNew = tip && !isSameText(tip, own) && !isSameText(tip, nameOf(element));
  const words = [isReferenced ? '' : own, isTipNew ? tip : ''].filter(Boolean).join(' ');
  const text = words && notice ? `${words} (${notice})` : words || notice;
  if (!text) return;
  if (!notice && !hasReferences) return { 'aria-description': text };
  if (!element.isConnected) return;

  roots.set(element, rootOf(element));
  const ids = [authored(element, 'aria-describedby'), hiddenText(rootOf(element), text)];
  return { 'aria-describedby': ids.filter(Boolean).join(' ') };
}

/** Brings an element's description up to date with its parts and its markup. */
export function updateDescription(element: Element): void {
  const root = roots.get(element);
  const before = element.getAttribute('aria-describedby');
  mark(element, DESCRIPTION_RECORD, attributesFor(element));
  if (root && before !== element.getAttribute('aria-describedby')) sweepHiddenTexts(root);
}

/** Sets one part of an element's description, or with no text removes it. */
export function describe(element: Element, part: keyof typeof PARTS, text?: string): void {
  setAttribute(element, PARTS[part], text || null);
  updateDescription(element);
}
