// What an element is called. This follows the browser's own computation of accessible names, as far
// as its elements need it, and leaves out whatever we have added.
import { isElement, isText, rootOf, windowOf } from '../toolkit/nodes/tree.js';
import { ADDED } from './added.js';
import { authored, tokens } from './marks.js';

const withRoles = (roles: string): string =>
  tokens(roles)
    .map((role) => `[role=${role} i]`)
    .join();

const NAMED_BY_CONTENT = `:is(a[*|href],button,summary,h1,h2,h3,h4,h5,h6,th,td,option,label,legend,caption):not([role]),${withRoles(
  'button link tab menuitem menuitemcheckbox menuitemradio option checkbox radio switch treeitem cell gridcell columnheader rowheader heading tooltip doc-noteref doc-backlink doc-biblioref doc-glossref',
)}`;

/** Elements that are only their text. A label on one would replace that text in its parent's name. */
const PLAIN_TEXT = `:is(span,div,p,abbr,acronym,dfn,time,data,b,i,u,s,em,strong,small,big,mark,code,kbd,samp,var,cite,q,sub,sup,del,ins,font,pre,bdi,bdo,a:not([*|href])):not([role]),${withRoles('none presentation')}`;

const UNSPOKEN = `${ADDED},script,style,template,noscript,title,desc,[aria-hidden=true i]`;

export const isNamedByContent = (element: Element): boolean => element.matches(NAMED_BY_CONTENT);

export const isPlainText = (element: Element): boolean =>
  element.matches(PLAIN_TEXT) || (element.localName.includes('-') && !element.hasAttribute('role'));

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

export const svgTitleOf = (element: Element): Element | null =>
  'ownerSVGElement' in element ? element.querySelector(':scope>title') : null;

/** The text of the browser's own tip for an element: its `title`, or in SVG its `<title>`. */
export function titleOf(element: Element): string {
  const child = svgTitleOf(element);
  const childText = child && (child.textContent || child.getAttribute('data-ue-text'));
  return (childText || authored(element, 'title') || '').trim();
}

/** The words that CSS puts before or after an element, or the alternative that it gives for them. */
function generatedText(element: Element, pseudo: string): string {
  const { content, display } = windowOf(element).getComputedStyle(element, pseudo);
  if (display === 'none') return '';
  const parts: string[] = content.match(/url\(.*?\)|"(?:\\.|[^"\\])*"|attr\([\w-]+\)|\//g) ?? [];
  const textOf = (part: string): string => {
    if (part.startsWith('attr(')) return element.getAttribute(part.slice(5, -1)) ?? '';
    return part.startsWith('"') ? part.slice(1, -1) : '';
  };
  return parts
    .slice(parts.indexOf('/') + 1)
    .map(textOf)
    .join('');
}

export interface ContentOptions {
  /** Leaves out more descendants. */
  skips?(element: Element): boolean;
  /** Counts what is hidden too, as for a hidden element that labels another. */
  includesHidden?: boolean;
  /** Leaves out what CSS generates. */
  isMarkupOnly?: boolean;
}

/** The words that an element's content gives it: its text, and the names of its images and icons. */
export function contentName(element: Element, options: ContentOptions = {}): string {
  const view = windowOf(element);
  const read = (parent: Element, isVisible: boolean): string => {
    let text = '';
    for (const child of parent.childNodes) {
      if (isText(child) && isVisible) text += child.data;
      if (!isElement(child) || child.matches(UNSPOKEN) || options.skips?.(child)) continue;
      const { display, visibility } = view.getComputedStyle(child);
      if (display === 'none' && !options.includesHidden) continue;
      const shows =
        options.includesHidden || visibility === baseVisibility || visibility === 'visible';
      const label = shows && attributeName(child);
      const own = label || read(child, shows) || (shows ? titleOf(child) : '');
      const isRunIn =
        !label && /^(?:inline|contents|none|)$/.test(display) && child.localName !== 'br';
      text += isRunIn ? own : ` ${own} `;
    }
    if (!isVisible || options.isMarkupOnly) return text;
    return generatedText(parent, '::before') + text + generatedText(parent, '::after');
  };
  // In a menu that is hidden for now, everything is hidden alike, and will show alike.
  const baseVisibility = element.firstElementChild && view.getComputedStyle(element).visibility;
  return squeeze(read(element, true));
}

/** The name from `aria-label`, `alt` or a button's `value`. */
function attributeName(element: Element): string {
  const label = authored(element, 'aria-label')?.trim();
  if (label) return label;
  if (element.matches('img,area,input[type=image i]'))
    return element.getAttribute('alt')?.trim() ?? '';
  if (!element.matches('input:is([type=button i],[type=submit i],[type=reset i])')) return '';
  const { type, value } = element as HTMLInputElement;
  // The browser has its own word for a submit or reset button with no value.
  return value.trim() || (type === 'button' || element.hasAttribute('value') ? '' : type);
}

/** The name that an element's own attributes, labels or content give it, without its title. */
export function ownName(element: Element, options?: ContentOptions): string {
  const name = attributeName(element);
  if (name) return name;
  const labels = [
    ...((element as HTMLInputElement).labels ?? []),
    ...element.querySelectorAll(':scope:is(fieldset,table)>:is(legend,caption)'),
  ];
  const labelled = labels.map((label) => contentName(label, { skips: (part) => part === element }));
  const hasContent = isNamedByContent(element) || isPlainText(element);
  return squeeze(labelled.join(' ')) || (hasContent ? contentName(element, options) : '');
}

/** The elements that an attribute such as `aria-labelledby` names, as the author wrote it. */
export const referencedBy = (element: Element, attribute: string): Element[] =>
  tokens(authored(element, attribute)).flatMap((id) => rootOf(element).getElementById?.(id) ?? []);

/** What the elements that label or describe another one say. */
export const referencedText = (references: Element[]): string =>
  squeeze(
    references
      .map((reference) => {
        const includesHidden = windowOf(reference).getComputedStyle(reference).display === 'none';
        return (
          attributeName(reference) ||
          contentName(reference, { includesHidden }) ||
          titleOf(reference)
        );
      })
      .join(' '),
  );

/** What an element is called. */
export const nameOf = (element: Element, options?: ContentOptions): string =>
  referencedText(referencedBy(element, 'aria-labelledby')) ||
  ownName(element, options) ||
  titleOf(element);

/** Whether the element's name, or a part of it, comes from its title. */
export function isNamedByTitle(element: Element): boolean {
  if (!titleOf(element)) return false;
  const references = referencedBy(element, 'aria-labelledby');
  const isLabelledByOthers = !references.includes(element) && !!referencedText(references);
  if (isLabelledByOthers) return false;
  // An SVG title comes before the content, whereas a title attribute comes after it.
  return !(svgTitleOf(element) ? attributeName(element) : ownName(element));
}

/** Whether two texts say the same, apart from case, spacing and punctuation. */
export const isSameText = (a: string, b: string): boolean => plainWords(a) === plainWords(b);

export const plainWords = (text: string): string =>
  squeeze(text.toLowerCase().replace(/\p{P}/gu, ' ')) || squeeze(text);
