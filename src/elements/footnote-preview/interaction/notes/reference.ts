// Tells a footnote's reference from other links within a page, by shape alone.
import { EDITABLE } from '../../../../base/element/added.js';
import { targetOf } from '../../../../base/links/same-page.js';
import { inDocumentOrder, isElement, windowOf } from '../../../../toolkit/nodes/tree.js';
import {
  BLOCK,
  HEADING,
  isMarker,
  noteNodes,
  previewNodes,
  startsLine,
  wordsOf,
} from './extent.js';

type Anchor = HTMLAnchorElement;

/** What a reference leads to. */
export interface Note {
  target: Element;
  nodes: Node[];
  /** False for a target that was asked for with `data-preview`. */
  isFootnote: boolean;
}

const DECLARED = '[role~=doc-noteref],[role~=doc-biblioref],[data-footnote-ref]';
const NAVIGATION = 'nav,[role=navigation],[role~=doc-toc],[role=tablist],[role=menu]';
const BACK_ARROW = /^[\s[(]*[↩↵⤴↑⏎⮐↰←^]/;
const LONGEST_LABEL = 24;

export const labelOf = (link: Element): string =>
  link.textContent!.trim() || (link.querySelector('img')?.alt ?? '');

const holds = (nodes: Node[], inner: Node): boolean => nodes.some((node) => node.contains(inner));

export const linksIn = (nodes: Node[]): Anchor[] =>
  nodes
    .filter(isElement)
    .flatMap((node) => [
      ...(node.matches('a[href]') ? [node as Anchor] : []),
      ...node.querySelectorAll<Anchor>('a[href]'),
    ]);

/** The link that an id marks: the element itself, one inside it, or the one after an empty anchor. */
function linkAt(marker: Element): Anchor | undefined {
  if (marker.matches(BLOCK) || wordsOf(marker).length > LONGEST_LABEL) return;
  const beside = !wordsOf(marker) && marker.nextElementSibling;
  return marker.closest<Anchor>('a[href]') ?? linksIn([marker, ...(beside ? [beside] : [])])[0];
}

/** A back-link points at an earlier reference, which points at the note that the back-link is in. */
export function isBackLink(link: Anchor): boolean {
  if (link.matches('[role~=doc-backlink],[data-footnote-backref]')) return true;
  const target = targetOf(link);
  if (!link.hash) return false;
  if (BACK_ARROW.test(labelOf(link))) return true;
  const reference = target && inDocumentOrder(target, link) < 0 && linkAt(target);
  const note = reference && targetOf(reference);
  return !!note && holds(noteNodes(note), link);
}

/** Whether it is raised, in brackets, or a sign such as an asterisk. */
function isSetApart(link: Anchor): boolean {
  const label = labelOf(link);
  const isBracketed =
    /^[[〔［【]|^\(\w{1,3}\)$/.test(label) || /\[$/.test(link.previousSibling?.nodeValue ?? '');
  const isSign = /^(?:[*†‡‖※]|[¹²³⁰⁴-⁹])/.test(label);
  const isRaised = (element: Element | null): boolean =>
    !!element &&
    (element.localName === 'sup' ||
      windowOf(link).getComputedStyle(element).verticalAlign === 'super');
  return (
    isBracketed ||
    isSign ||
    [link, link.parentElement, link.closest('sup'), ...link.querySelectorAll('*')].some(isRaised)
  );
}

/** A table of contents leads to headings, and to sections that start with one. */
function isSection(target: Element, nodes: Node[]): boolean {
  const heading = target.closest(HEADING) ?? target.querySelector(HEADING);
  if (heading)
    return (
      !isMarker(heading) &&
      (heading.contains(target) || wordsOf(target).startsWith(wordsOf(heading)))
    );
  return !nodes.some(
    (node) =>
      wordsOf(node) ||
      (isElement(node) &&
        linksIn([node]).length + node.querySelectorAll('img,svg,math').length > 0),
  );
}

function footnoteOf(link: Anchor, target: Element): Note | undefined {
  const isDeclared = link.matches(DECLARED);
  const isShort = labelOf(link).length <= LONGEST_LABEL && !/^[¶§#🔗]?$/u.test(labelOf(link));
  if ((!isDeclared && (!isShort || link.closest(NAVIGATION))) || isBackLink(link)) return;
  if (!isDeclared && isMarker(target) && !startsLine(target)) return;
  const nodes = noteNodes(target);
  if (holds(nodes, link) || isSection(target, nodes)) return;

  const pointsBack = (): boolean =>
    wordsOf(link).length <= 8 &&
    linksIn(nodes).some((other) => {
      const marker = targetOf(other);
      return !!marker && linkAt(marker) === link;
    });
  if (isDeclared || isSetApart(link) || pointsBack()) return { target, nodes, isFootnote: true };
}

/** What `data-preview` on a link or around it says: true, false, or nothing. */
export function choiceOf(link: Element): boolean | undefined {
  const choice = link.closest('[data-preview]')?.getAttribute('data-preview');
  return choice == null ? undefined : choice.toLowerCase() !== 'false';
}

/** The note that a link should preview, if any. */
export function noteOf(link: Anchor): Note | undefined {
  const choice = choiceOf(link);
  const target = choice !== false && !link.closest(EDITABLE) && targetOf(link);
  if (!target || target.contains(link)) return;
  const footnote = footnoteOf(link, target);
  if (footnote || !choice || isBackLink(link)) return footnote;
  const nodes = previewNodes(target);
  return holds(nodes, link) ? undefined : { target, nodes, isFootnote: false };
}
