// Which nodes of another page `select` stands for.
import { isElement } from '../../../../toolkit/nodes/tree.js';

const HEADING = 'h1,h2,h3,h4,h5,h6';
/** A theme lays the page out by these, so only what is in them is shown. */
const FRAME = 'body,main,[role=main],dialog';
const CONTENT = 'p,ul,ol,dl,table,img,form,pre,iframe';
const PART_OF_TABLE = 'caption,thead,tbody,tfoot,tr,td,th';
/** Enough for a wiki's "edit" link beside a heading. */
const MOST_LETTERS_BESIDE = 20;

const rankOf = (heading: Element): number => +heading.localName[1];
const lengthOf = (node: Node): number => node.textContent!.replace(/\s/g, '').length;
const firstHeadingOf = (element: Element): Element | null =>
  element.matches(HEADING) ? element : element.querySelector(HEADING);

function onlyWraps(element: Element, heading: Element): boolean {
  const hasContent = [...element.querySelectorAll(`${CONTENT},${HEADING}`)].some(
    (inner) => !heading.contains(inner),
  );
  const isBare = !hasContent && lengthOf(element) - lengthOf(heading) <= MOST_LETTERS_BESIDE;
  return isBare && !element.matches(`${FRAME},section,article,li`);
}

function upTo(start: Element, ends: (element: Element) => unknown): Node[] {
  const nodes: Node[] = [start];
  for (let node = start.nextSibling; node; node = node.nextSibling) {
    if (isElement(node) && ends(node)) break;
    nodes.push(node);
  }
  return nodes;
}

function sectionOf(heading: Element): Node[] {
  let start = heading;
  while (onlyWraps(start.parentElement!, heading)) start = start.parentElement!;
  return upTo(start, (next) => {
    const other = firstHeadingOf(next);
    return next.matches('footer,nav') || (other && rankOf(other) <= rankOf(heading));
  });
}

/** An empty anchor marks the text that it is in, or else what comes next. */
function markedBy(anchor: Element): Element | null {
  const parent = anchor.parentElement!;
  if (!parent.matches('p,li,dd')) return anchor.nextElementSibling;
  return lengthOf(parent) > 0 ? parent : parent.nextElementSibling;
}

/** A heading stands for its section, a term for its definition, a row for its table, and an empty anchor for what it marks. */
export function extentOf(target: Element | null | undefined): Node[] {
  if (!target) return [];
  if (target.matches('html')) return extentOf(target.ownerDocument.body);
  if (target.matches(FRAME)) return [...target.childNodes];
  if (target.matches(PART_OF_TABLE)) return extentOf(target.closest('table'));
  const term = target.closest('dt');
  if (term) return upTo(term, (next) => next.matches('dd+dt'));
  const heading = target.closest(HEADING) ?? target.querySelector(HEADING);
  if (heading && (heading.contains(target) || onlyWraps(target, heading)))
    return sectionOf(heading);
  const isAnchor = target.matches('a,span,div,p') && !target.firstElementChild && !lengthOf(target);
  return isAnchor ? extentOf(markedBy(target)) : [target];
}
