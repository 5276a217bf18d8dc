// Where the links of a note, and the links to it, lead.
import { targetOf } from '../../../../base/links/same-page.js';
import { inDocumentOrder, isElement, rootOf } from '../../../../toolkit/nodes/tree.js';
import { BLOCK, noteNodes, startsLine, wordsOf } from './extent.js';

export type Anchor = HTMLAnchorElement;

const BACK_ARROW = /^[\s[(]*[↩↵⤴↑⏎⮐↰←^]/;
const LONGEST_LABEL = 24;

export const linkLabelOf = (link: Element): string =>
  link.textContent!.trim() || (link.querySelector('img')?.alt ?? '');

export const holds = (nodes: Node[], inner: Node): boolean =>
  nodes.some((node) => node.contains(inner));

export const linksIn = (nodes: Node[]): Anchor[] =>
  nodes
    .filter(isElement)
    .flatMap((node) => [
      ...(node.matches('a[href]') ? [node as Anchor] : []),
      ...node.querySelectorAll<Anchor>('a[href]'),
    ]);

/** The link that an id marks: the element itself, one inside it, or the one after an empty anchor. */
export function linkAt(marker: Element): Anchor | undefined {
  if (marker.matches(BLOCK) || wordsOf(marker).length > LONGEST_LABEL) return;
  const beside = !wordsOf(marker) && marker.nextElementSibling;
  return marker.closest<Anchor>('a[href]') ?? linksIn([marker, ...(beside ? [beside] : [])])[0];
}

/** A back-link points at an earlier reference, which points at the note that the back-link is in. */
export function isBackLink(link: Anchor): boolean {
  if (link.matches('[role~=doc-backlink],[data-footnote-backref]')) return true;
  const target = nearestTargetOf(link);
  if (!link.hash) return false;
  if (BACK_ARROW.test(linkLabelOf(link))) return true;
  const reference = target && inDocumentOrder(target, link) < 0 && linkAt(target);
  const note = reference && nearestTargetOf(reference);
  return !!note && holds(noteNodes(note), link);
}

/** Posts on one page may each have a note with the same id. A link means the one in its own post. */
export function nearestTargetOf(link: Anchor): Element | undefined {
  const first = targetOf(link);
  const id = first && CSS.escape(first.id || first.getAttribute('name')!);
  const twins = first ? [...rootOf(first).querySelectorAll(`#${id}`)] : [];
  if (twins.length < 2) return first;
  let around = link.parentElement;
  while (around && !twins.some((twin) => around!.contains(twin))) around = around.parentElement;
  const near = twins.filter((twin) => around?.contains(twin) ?? true);
  // In posts with no box of their own, a reference's note comes after it, and a back-link's reference before it.
  const [before, after] = [
    near.findLast((twin) => inDocumentOrder(twin, link) < 0),
    near.find((twin) => inDocumentOrder(link, twin) < 0),
  ];
  const isMark = (element?: Element): boolean =>
    !!element?.matches('sup,sup *,a[href]') && !startsLine(element);
  return isMark(before) ? before : (after ?? before);
}
