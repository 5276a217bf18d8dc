// What an element is called. This follows the browser's own computation of accessible names, as far
// as its elements need it, and leaves out whatever we have added.
import { isElement, isText, rootOf, windowOf } from '../../toolkit/nodes/tree.js';
import { ADDED } from '../element/added.js';
import { authored, tokens } from '../element/marks.js';

const NAMED_BY_CONTENT =
  'a[*|href],button,summary,h1,h2,h3,h4,h5,h6,th,td,option,label,legend,caption';
const ROLES_NAMED_BY_CONTENT =
  /^(?:button|link|tab|menuitem\w*|option|checkbox|radio|switch|treeitem|(?:grid)?cell|(?:column|row)header|heading|tooltip|doc-\w+(?:ref|link))$/;

/** Elements that are only their text. A label on one would replace that text in its parent's name. */
const PLAIN_TEXT =
  'span,div,p,abbr,acronym,dfn,time,data,b,i,u,s,em,strong,small,big,mark,code,kbd,samp,var,cite,q,sub,sup,del,ins,font,pre,bdi,bdo,a:not([*|href])';

const UNSPOKEN = `${ADDED},script,style,template,noscript,title,desc,[aria-hidden=true i]`;

/** The role that the author gave. One of ours says nothing new about an element. */
const roleOf = (element: Element): string | undefined =>
  element.hasAttribute('role') ? tokens(authored(element, 'role'))[0]?.toLowerCase() : undefined;

function isNamedByContent(element: Element): boolean {
  const role = roleOf(element);
  return role ? ROLES_NAMED_BY_CONTENT.test(role) : element.matches(NAMED_BY_CONTENT);
}

export function isPlainText(element: Element): boolean {
  const role = roleOf(element);
  if (role) return role === 'none' || role === 'presentation';
  return element.matches(PLAIN_TEXT) || element.localName.includes('-');
}

const squeeze = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** Holds the text of an SVG `<title>` that is emptied for now. */
export const SVG_TEXT = 'data-ue-svg-title';

export const svgTitleOf = (element: Element): Element | null =>
  'ownerSVGElement' in element ? element.querySelector(':scope>title') : null;

/** The text of the browser's own tip for an element: its `title`, or in SVG its `<title>`. */
export function titleOf(element: Element): string {
  const child = svgTitleOf(element);
  const childText = child && (child.textContent || child.getAttribute(SVG_TEXT));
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
  /** Counts the titles of plain text too, as for an element that labels another. */
  isReference?: boolean;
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
      const own =
        label ||
        read(child, shows) ||
        (shows && (options.isReference || !isPlainText(child)) ? titleOf(child) : '');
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
  const hasCaption = element.localName === 'fieldset' || element.localName === 'table';
  const labels = hasCaption
    ? element.querySelectorAll(':scope>:is(legend,caption)')
    : ((element as HTMLInputElement).labels ?? []);
  const labelled = [...labels].map((label) =>
    contentName(label, { skips: (part) => part === element }),
  );
  const hasContent = isNamedByContent(element) || isPlainText(element);
  return labelled.join(' ').trim() || (hasContent ? contentName(element, options) : '');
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
          contentName(reference, { includesHidden, isReference: true }) ||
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
  if (!titleOf(element) || attributeName(element)) return false;
  // A tab stop is labelled with its own words.
  if (element.matches('[data-ue-tip][aria-label]')) return false;
  const references = referencedBy(element, 'aria-labelledby');
  if (references.includes(element))
    return !ownName(element) && !contentName(element, { isReference: true });
  if (referencedText(references)) return false;
  // An SVG title comes before the content, whereas a title attribute comes after it.
  if (svgTitleOf(element)) return true;
  if (repeatsText(element)) return false;
  if (!isPlainText(element)) return !ownName(element);
  // Plain text gives a control its words. Some browsers name a control that has none by a title inside it.
  const named = namedAncestorOf(element);
  if (named) return !nameOf(named);
  return (
    element.localName === 'abbr' || (element.hasAttribute('tabindex') && !contentName(element))
  );
}

/** Browsers ignore a title that only repeats what is shown. */
export const repeatsText = (element: Element): boolean =>
  titleOf(element) ===
  contentName(element, { isMarkupOnly: true, skips: (part) => part.matches('img,svg') });

function namedAncestorOf({ parentElement: parent }: Element): Element | undefined {
  if (parent) return isNamedByContent(parent) ? parent : namedAncestorOf(parent);
}

/** Whether two texts say the same, apart from case, spacing and punctuation. */
export const isSameText = (a: string, b: string): boolean => plainWords(a) === plainWords(b);

export const plainWords = (text: string): string =>
  squeeze(text.toLowerCase().replace(/\p{P}/gu, ' ')) || squeeze(text);
