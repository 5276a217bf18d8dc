// Tells a reference from other links within a page: by its own look, and by the list that it leads into.
import { EDITABLE } from '../../../../base/element/added.js';
import { inDocumentOrder, isElement } from '../../../../toolkit/nodes/tree.js';
import { namesExhibit } from './exhibits.js';
import {
  beginsEntry,
  HEADING,
  isMarker,
  noteNodes,
  previewNodes,
  textBefore,
  wordsOf,
} from './extent.js';
import {
  holds,
  isBackLink,
  linkAt,
  linkLabelOf,
  linksIn,
  nearestTargetOf,
  type Anchor,
} from './links.js';
import { isInListOfNotes } from './lists.js';
import { appearanceOf, isInRowOfLinks, isRaised } from './marks.js';

/** What a reference leads to. */
export interface Note {
  target: Element;
  nodes: Node[];
  /** False for a target that was asked for with `data-preview`. */
  isFootnote: boolean;
  /** Set if the target is on another page. The nodes are then a copy, and have no styles to go by. */
  isFetched?: boolean;
}

const DECLARED = '[role~=doc-noteref],[role~=doc-biblioref],[data-footnote-ref]';
const NAVIGATION = 'nav,[role=navigation],[role~=doc-toc],[role=tablist],[role=menu]';

/** Things that a text points to, and that are no notes. */
const NO_NOTE =
  'html,body,main,header,nav,article,ol,ul,dl,figure,figcaption,caption,img,form,math,[class*=equation],[class*=formula]';
const LONGEST_LABEL = 120;

/** Whether a target is a heading, or a section that starts with one, or has nothing to show. */
function isSection(target: Element, nodes: Node[]): boolean {
  const heading = target.closest(HEADING) ?? target.querySelector(HEADING);
  if (heading) {
    // Texinfo gives each note a heading, with its number as a link back.
    const isNumber =
      isMarker(heading) && !!heading.querySelector('a[href]') && !/^\p{L}$/u.test(wordsOf(heading));
    return !isNumber && (heading.contains(target) || wordsOf(target).startsWith(wordsOf(heading)));
  }
  const ownLength = isMarker(target) ? wordsOf(target).length : 0;
  const hasPicture = (node: Node): boolean =>
    isElement(node) && !!node.querySelector('img,svg,math');
  return nodes.map(wordsOf).join('').length <= ownLength && !nodes.some(hasPicture);
}

/** Whether a target is a part of the page's own text or frame. A table is one, unless it lays out a single note. */
function isNoNote(target: Element, nodes: Node[]): boolean {
  const shown = isMarker(target)
    ? nodes.find((node) => wordsOf(node) || (isElement(node) && node.matches('img,table')))
    : target;
  const isDataTable = (element: Element): boolean =>
    element.matches('table') && element.querySelectorAll('tr').length > 1;
  const isFrame =
    !!shown &&
    isElement(shown) &&
    (shown.matches(NO_NOTE) ||
      isDataTable(shown) ||
      !!shown.querySelector(':scope>figcaption,:scope>table>caption'));
  return isFrame || !!target.closest(`${NAVIGATION},caption`) || isSection(target, nodes);
}

/** Whether a link is to a table, a figure or an appendix. A note may well start by naming one, so a raised mark outranks that. */
function isExhibit(link: Anchor, nodes: Node[]): boolean {
  const label = linkLabelOf(link);
  // The word may be outside the link, as in "Table <a>2</a>".
  const wordBefore = /\S+\s*$/.exec(textBefore(link))?.[0] ?? '';
  const opening = nodes.map(({ textContent }) => textContent).join('');
  if (isRaised(link)) return namesExhibit(label);
  const isCaption = !appearanceOf(link) && namesExhibit(opening);
  return namesExhibit(label) || namesExhibit(wordBefore + label) || isCaption;
}

function footnoteOf(link: Anchor, target: Element): Note | undefined {
  const label = linkLabelOf(link);
  const nodes = noteNodes(target, label);
  const note = { target, nodes, isFootnote: true };
  if (isBackLink(link) || holds(nodes, link)) return;
  if (link.matches(DECLARED)) return isSection(target, nodes) ? undefined : note;
  const isPlainLink =
    label.length > LONGEST_LABEL || /^[¶§#🔗]?$/u.test(label) || !!link.closest(NAVIGATION);
  if (isExhibit(link, nodes)) return;
  if (isPlainLink || (isMarker(target) && !beginsEntry(target)) || isNoNote(target, nodes)) return;

  const pointsBack = (): boolean =>
    wordsOf(link).length <= 8 &&
    linksIn(nodes).some((other) => {
      const marker = nearestTargetOf(other);
      return !!marker && linkAt(marker) === link;
    });
  const isForward = inDocumentOrder(link, target) < 0;
  if (isForward && pointsBack()) return note;
  if (isInRowOfLinks(link)) return;
  // A link that starts its line and leads back up the page numbers that line, as a note's back-link does.
  if (!isForward && !/[\p{L}\p{N}]/u.test(textBefore(link)) && !link.closest('td,th')) return;
  if ((isForward && appearanceOf(link) === 'mark') || isInListOfNotes(target, link)) return note;
}

/** What `data-preview` on a link or around it says: true, false, or nothing. */
export function choiceOf(link: Element): boolean | undefined {
  const choice = link.closest('[data-preview]')?.getAttribute('data-preview');
  return choice == null ? undefined : choice.toLowerCase() !== 'false';
}

/** The note that a link should preview, if any. */
export function noteOf(link: Anchor): Note | undefined {
  const choice = choiceOf(link);
  const target = choice !== false && !link.closest(EDITABLE) && nearestTargetOf(link);
  if (!target || target.contains(link)) return;
  const footnote = footnoteOf(link, target);
  if (footnote || !choice || isBackLink(link)) return footnote;
  const nodes = previewNodes(target);
  return holds(nodes, link) ? undefined : { target, nodes, isFootnote: false };
}
