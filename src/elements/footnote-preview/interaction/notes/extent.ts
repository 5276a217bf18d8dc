// Which nodes make up a note. A link may point at the note itself, or only at the number in front of it.
import { ADDED } from '../../../../base/element/added.js';
import { isElement, isText, rootOf } from '../../../../toolkit/nodes/tree.js';
import { bareMark, runInNote } from './run-in.js';

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
export const TEXT_BLOCK =
  'p,pre,li,div,dd,dt,td,th,aside,section,article,main,footer,blockquote,figure,figcaption,caption,body';
export const BLOCK = `${TEXT_BLOCK},${HEADING}`;
const LANDMARK = 'body,main,article,section,footer,ol,ul,dl';
const MAX_PARAGRAPHS_UNDER_HEADING = 3;

/** The letters and digits in a node. */
export const wordsOf = (node: Node): string =>
  isElement(node) || isText(node) ? node.textContent!.replace(/[^\p{L}\p{N}]/gu, '') : '';

const idOf = (element: Element): string => element.id || (element.getAttribute('name') ?? '');

const INLINE = 'a,span,sup,sub,b,strong,em,i,cite,font,small,label';
/** The letters and digits of a number such as "12." and of a label such as "[Trees04]". */
const LONGEST_NUMBER = 4;
const LONGEST_LABEL = 32;
const MAX_FURTHER_PARAGRAPHS = 12;

/** Whether an element is a lead-in such as "Note 1:", with the note's own words after it. */
function isLeadIn(element: Element): boolean {
  const readsAsOne = /[:：]\s*$|^\s*\p{L}+\.?\s*\p{N}{1,3}[.)]?\s*$/u.test(element.textContent!);
  const block = element.closest(BLOCK);
  return (
    (readsAsOne || element.matches('b,strong')) &&
    !!block &&
    wordsOf(block).length > wordsOf(element).length + 3
  );
}

/** Whether an element is no more than a note's number or label, or an empty anchor. */
export function isMarker(element: Element): boolean {
  if (element.matches('dt')) return true;
  if (element.matches('li,aside,table,tr') || element.querySelector('img,svg,math')) return false;
  const { length } = wordsOf(element);
  if (element.matches('p,div'))
    return length < LONGEST_NUMBER && !/\p{L}{2}/u.test(wordsOf(element));
  const isLink = element.matches('a') || !!element.querySelector(':scope>a[href]:only-child');
  const isLabel =
    element.matches(INLINE) &&
    length <= LONGEST_LABEL &&
    (isLink || /^\s*\[.*\]\s*$/s.test(element.textContent!) || isLeadIn(element));
  return isLabel || length < LONGEST_NUMBER;
}

/** The text in front of an element on its line. */
export function textBefore(element: Element): string {
  let text = '';
  for (
    let node: Element | null = element;
    node && !node.matches(BLOCK);
    node = node.parentElement
  ) {
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      if (isElement(before) && before.matches(`br,hr,${BLOCK}`)) return text;
      if (isText(before) || isElement(before)) text = before.textContent + text;
      if (element.closest('pre') && text.includes('\n'))
        return text.slice(text.lastIndexOf('\n') + 1);
    }
  }
  return text;
}

/** Whether nothing comes before an element on its line, but perhaps a number. */
export const startsLine = (element: Element): boolean =>
  /^[^\p{L}\p{N}]*(?:\p{N}{1,4}|\p{L})?[^\p{L}\p{N}]*$/u.test(textBefore(element));

/** Whether a mark is the first on a line of notes, which may open with a word such as "Notes:". */
const leadsNotes = (mark: Element): boolean =>
  startsLine(mark) || /^\s*\p{L}+\s*[:：]\s*$/u.test(textBefore(mark));

/** The raised letter or number that an element is, holds, is in, or stands just before. */
function raisedMarkAt(element: Element): Element | undefined {
  const beside =
    !wordsOf(element) && !element.nextSibling?.nodeValue?.trim()
      ? element.nextElementSibling
      : null;
  const mark =
    element.closest('sup') ??
    (wordsOf(element).length < LONGEST_NUMBER ? element.querySelector('sup') : null) ??
    (beside?.matches('sup') ? beside : null);
  return mark && wordsOf(mark).length < LONGEST_NUMBER ? mark : undefined;
}

/** A raised mark begins a note where it starts a line or a sentence. After a word, it is a power or a reference. */
function beginsNote(mark: Element): boolean {
  const [before, after] = [textBefore(mark), mark.nextSibling?.nodeValue ?? ''];
  const startsSentence = /[.;]$/.test(before) && /^\p{L}/u.test(after);
  return startsSentence || (/^\W*$|\s$/.test(before) && !/^[.,;]/.test(after));
}

/** Whether a marker begins a note: at the start of its line, or as one of several like it in a block. */
export function beginsEntry(marker: Element): boolean {
  if (startsLine(marker)) return true;
  // An empty anchor in running text marks a place, such as the start of a printed page.
  const isSigned = /^\s*[*†‡([]/.test(marker.nextSibling?.textContent ?? '');
  if (!raisedMarkAt(marker) && !marker.textContent!.trim() && !isSigned) return false;
  const block = marker.closest(BLOCK);
  const first = raisedMarkAt(marker)
    ? block?.querySelector('sup')
    : block?.querySelector(`${CSS.escape(marker.localName)}:is([id],[name])`);
  return !!first && isMarker(first) && leadsNotes(first);
}

/** Word leaves bookmarks all over a text. An empty anchor is a note's only if something links to it. */
const isInUse = (marker: Element): boolean =>
  !!marker.textContent!.trim() ||
  !!rootOf(marker).querySelector(`a[href$="#${CSS.escape(idOf(marker))}"]`);

/** Whether a node is or holds the marker of another note, such as `_ftn2` after `_ftn1`, or a raised b after a raised a. */
function holdsPeer(node: Node, marker: Element): boolean {
  if (!isElement(node)) return false;
  if (node.matches('dt') && marker.closest('dt')) return true;
  const outline = (element: Element): string => idOf(element).replace(/\d+/g, '#');
  const own = raisedMarkAt(marker);
  const isPeer = (other: Element): boolean => {
    if (other.contains(marker) || marker.contains(other) || other === own || other.closest(ADDED))
      return false;
    if (
      own &&
      other.localName === 'sup' &&
      !other.querySelector('a[href]') &&
      raisedMarkAt(other) &&
      beginsNote(other)
    )
      return true;
    if (!idOf(other) || other.localName !== marker.localName) return false;
    return (
      outline(other) === outline(marker) ||
      (isMarker(other) &&
        beginsEntry(other) &&
        other.closest(BLOCK)?.localName === marker.closest(BLOCK)?.localName &&
        !isBeside(marker, other) &&
        isInUse(other))
    );
  };
  return [node, ...node.querySelectorAll('[id],[name],sup')].some(isPeer);
}

/** Whether two markers are both in front of one note's words. */
function isBeside(first: Element, second: Element): boolean {
  const range = first.ownerDocument.createRange();
  range.setStartAfter(first);
  range.setEndBefore(second);
  return !/\p{L}{2}/u.test(`${range}`);
}

/** The siblings after `start`, up to the first that `ends` them. */
function siblingsAfter(start: Node, ends: (node: Node) => boolean): Node[] {
  const nodes = [];
  for (let node = start.nextSibling; node && !ends(node); node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** In plain text, an entry ends at a blank line. */
function upToBlankLine(nodes: Node[]): Node[] {
  const at = nodes.findIndex((node) => isText(node) && /\n\s*\n/.test(node.data));
  if (at < 0) return nodes;
  return [
    ...nodes.slice(0, at),
    nodes[at].ownerDocument!.createTextNode(nodes[at].nodeValue!.split(/\n\s*\n/)[0]),
  ];
}

/** A line that starts with a number of its own is the next note, though nothing links to it. */
function isBreakBeforeNumber(node: Node): boolean {
  return (
    isElement(node) &&
    node.localName === 'br' &&
    /^\s*(?:\[\w{1,3}\]|\d{1,3}[.)]\s|[*†‡])/.test(node.nextSibling?.textContent ?? '')
  );
}

/** A line about the author, or a link to subscribe: a whole paragraph in italics, in bold or in one link. */
const isSignOff = (paragraph: Element): boolean =>
  [...paragraph.querySelectorAll('em,i,strong,b,a[href]')].some(
    (part) => wordsOf(part) === wordsOf(paragraph),
  );

/**
 * The paragraphs that carry on a note with no box of its own. They look like its first, and lead up to the next note.
 * After the last note comes the rest of the page, unless a word processor's names say otherwise.
 */
function furtherParagraphs(paragraph: Element, marker: Element): Element[] {
  const further: Element[] = [];
  let next = paragraph.nextElementSibling;
  for (; next && further.length < MAX_FURTHER_PARAGRAPHS; next = next.nextElementSibling) {
    if (next.matches(ADDED)) continue;
    if (holdsPeer(next, marker)) return further;
    const isAlike = next.matches('p')
      ? next.className === paragraph.className
      : next.matches('blockquote,ul,ol');
    // Notes may stand between the paragraphs of the text, which has the references.
    if (!isAlike || idOf(next) || next.querySelector('a[href^="#"]')) break;
    further.push(next);
  }
  const isFromWord =
    /^_(?:ftn|edn)\d/.test(idOf(marker)) || /(?:foot|end)note/i.test(paragraph.className);
  const end = further.findIndex(isSignOff);
  return isFromWord ? further.slice(0, end < 0 ? undefined : end) : [];
}

function nodesFromMarker(marker: Element): Node[] {
  const ends = (node: Node): boolean =>
    holdsPeer(node, marker) ||
    isBreakBeforeNumber(node) ||
    (isElement(node) && node.matches(`hr,${HEADING}`));
  // The number may have a sup, a cell, a heading or a term to itself.
  let start = marker.closest('dt') ?? marker;
  while (
    start.parentElement &&
    wordsOf(start.parentElement).length <= Math.max(wordsOf(marker).length, 3)
  ) {
    const isEmptyParagraph = start.parentElement.matches('p') && !wordsOf(start.parentElement);
    if (start.parentElement.matches(`${LANDMARK},li,p`) && !isEmptyParagraph) break;
    start = start.parentElement;
  }
  const paragraph = start.parentElement;
  const wrapper = paragraph?.parentElement;
  // Word processors put a div around each note, which may have several paragraphs.
  const hasOwnWrapper =
    paragraph?.matches('p:first-of-type') &&
    wrapper?.matches('div,li,aside') &&
    wordsOf(wrapper).startsWith(wordsOf(paragraph)) &&
    wordsOf(paragraph).length > 0 &&
    !holdsPeer(wrapper, marker) &&
    !wrapper.querySelector(HEADING);
  if (hasOwnWrapper) return [...wrapper!.childNodes];
  const nodes = [start, ...siblingsAfter(start, ends)];
  const fillsParagraph = paragraph?.matches('p') && nodes.at(-1) === paragraph.lastChild;
  if (fillsParagraph) return [...nodes, ...furtherParagraphs(paragraph!, marker)];
  if (!marker.closest('pre')) return nodes;
  // The label's opening bracket is outside the marker.
  const bracket = textBefore(marker).endsWith('[')
    ? [marker.ownerDocument.createTextNode('[')]
    : [];
  return [...bracket, ...upToBlankLine(nodes)];
}

/** The nodes of the footnote that `target` is, or begins. Where notes share a block, `label` picks one by its raised mark. */
export function noteNodes(target: Element, label = ''): Node[] {
  if (isMarker(target)) return nodesFromMarker(target);
  if (target.matches('table,tr')) return [...target.querySelectorAll('td')];
  const marks = [...target.querySelectorAll('sup')].filter(
    (mark) => raisedMarkAt(mark) && !mark.querySelector('a[href]') && beginsNote(mark),
  );
  const isOwn = (mark: Element): boolean => bareMark(mark.textContent!) === bareMark(label);
  const own = marks[1] && leadsNotes(marks[0]) && marks.find(isOwn);
  if (own) return nodesFromMarker(own);
  const further = target.matches('p') ? furtherParagraphs(target, target) : [];
  return runInNote(target, label) ?? [...target.childNodes, ...further];
}

/** The nodes to show for `data-preview`: a term with its definition, a heading with its opening, or the target. */
export function previewNodes(target: Element): Node[] {
  const isInline = target.matches('a,dfn,span,b,strong,em,i,abbr,code');
  const block = (isInline && target.closest(BLOCK)) || target;
  if (block.matches('dt')) {
    // Several terms may share a definition.
    const isNextTerm = (node: Node): boolean => isElement(node) && node.matches('dd+dt');
    return [block, ...siblingsAfter(block, isNextTerm)];
  }
  if (block.matches(HEADING)) {
    const section = siblingsAfter(block, (node) => isElement(node) && node.matches(HEADING));
    return [block, ...section.filter(isElement).slice(0, MAX_PARAGRAPHS_UNDER_HEADING)];
  }
  if (isInline && block.matches(`${LANDMARK},div`) && block.querySelector(BLOCK)) {
    return wordsOf(target) || !target.nextElementSibling
      ? [target]
      : previewNodes(target.nextElementSibling);
  }
  return block.matches('li,tr,td,dd') ? [...block.childNodes] : [block];
}
