// Which nodes make up a note. A link may point at the note itself, or only at the number in front of it.
import { isElement, isText } from '../../../../toolkit/nodes/tree.js';

export const HEADING = 'h1,h2,h3,h4,h5,h6,[role=heading]';
export const TEXT_BLOCK =
  'p,li,div,dd,dt,td,th,aside,section,article,main,footer,blockquote,figure,figcaption,caption,body';
export const BLOCK = `${TEXT_BLOCK},${HEADING}`;
const LANDMARK = 'body,main,article,section,footer,ol,ul,dl';
const MAX_PARAGRAPHS_UNDER_HEADING = 3;

/** The letters and digits in a node. */
export const wordsOf = (node: Node): string =>
  isElement(node) || isText(node) ? node.textContent!.replace(/[^\p{L}\p{N}]/gu, '') : '';

const idOf = (element: Element): string => element.id || (element.getAttribute('name') ?? '');

/** Whether an element is no more than a note's number, or an empty anchor. */
export function isMarker(element: Element): boolean {
  if (element.matches('li,aside,table,tr') || element.querySelector('img,svg,math')) return false;
  const isLink = element.matches('a[href]') || !!element.querySelector(':scope>a[href]:only-child');
  const isLabel = element.matches('dt') || (isLink && !element.matches(BLOCK));
  return (
    wordsOf(element).length <= (isLabel ? 16 : 3) &&
    !(element.matches('p,div') && /\p{L}{2}/u.test(wordsOf(element)))
  );
}

/** Whether a node is or holds the marker of another note, such as `_ftn2` after `_ftn1`. */
function holdsPeer(node: Node, marker: Element): boolean {
  if (!isElement(node)) return false;
  const outline = (element: Element): string => idOf(element).replace(/\d+/g, '#');
  const isPeer = (other: Element): boolean =>
    other !== marker &&
    other.localName === marker.localName &&
    (outline(other) === outline(marker) || other.matches('dt'));
  return [node, ...node.querySelectorAll('[id],[name]')].some(isPeer);
}

/** The siblings after `start`, up to the first that `ends` them. */
function siblingsAfter(start: Node, ends: (node: Node) => boolean): Node[] {
  const nodes = [];
  for (let node = start.nextSibling; node && !ends(node); node = node.nextSibling) nodes.push(node);
  return nodes;
}

/** Whether no words come before an element on its line. */
export function startsLine(element: Element): boolean {
  for (
    let node: Element | null = element;
    node && !node.matches(BLOCK);
    node = node.parentElement
  ) {
    for (let before = node.previousSibling; before; before = before.previousSibling) {
      if (isElement(before) && before.matches(`br,hr,${BLOCK}`)) return true;
      if (wordsOf(before)) return false;
    }
  }
  return true;
}

function nodesFromMarker(marker: Element): Node[] {
  const ends = (node: Node): boolean =>
    holdsPeer(node, marker) || (isElement(node) && node.matches(`hr,${HEADING}`));
  let start = marker;
  // The number may have a sup, a cell or a heading to itself.
  while (
    start.parentElement &&
    wordsOf(start.parentElement).length <= Math.max(wordsOf(marker).length, 3)
  ) {
    if (start.parentElement.matches(`${LANDMARK},li,p`)) break;
    start = start.parentElement;
  }
  const paragraph = start.parentElement;
  const wrapper = paragraph?.parentElement;
  // Word processors put a div around each note, which may have several paragraphs.
  const hasOwnWrapper =
    paragraph?.matches('p:first-of-type') &&
    wrapper?.matches('div,li,aside') &&
    wordsOf(wrapper).startsWith(wordsOf(paragraph)) &&
    !holdsPeer(wrapper, marker) &&
    !wrapper.querySelector(HEADING);
  return hasOwnWrapper ? [...wrapper!.childNodes] : [start, ...siblingsAfter(start, ends)];
}

/** The nodes of the footnote that `target` is, or begins. */
export const noteNodes = (target: Element): Node[] =>
  isMarker(target)
    ? nodesFromMarker(target)
    : target.matches('table,tr')
      ? [...target.querySelectorAll('td')]
      : [...target.childNodes];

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
