// Where a table's controls go. This reads styles, but no layout.
import { ADDED } from '../../../../base/element/added.js';
import { flatAncestry, isText, styleOf } from '../../../../toolkit/nodes/tree.js';

export const HOLDER = 'div[data-ue-added=search]';

export interface Placement {
  /** What the controls stand before and after: the table, or a box that only scrolls it. */
  anchor: HTMLElement;
  /** In a row or a grid, a box of ours would become a cell. There the controls hang in the anchor's margins. */
  isHanging: boolean;
}

export const scrolls = (box: Element): boolean => /auto|scroll/.test(styleOf(box).overflow);

/** The box that lays an element out. */
export const containerOf = (element: Element): Element =>
  flatAncestry(element)
    .slice(1)
    .find((box) => !/^(?:contents|inline)$/.test(styleOf(box).display)) ??
  element.ownerDocument.documentElement;

function isInFlow(element: Element, allowsColumn: boolean): boolean {
  const { float, position, display } = styleOf(element);
  const around = styleOf(containerOf(element));
  const isColumn = around.display.endsWith('flex') && around.flexDirection === 'column';
  return (
    float === 'none' &&
    !/absolute|fixed/.test(position) &&
    !display.startsWith('inline') &&
    (!/flex|grid/.test(around.display) || (allowsColumn && isColumn))
  );
}

function isSoleContent(element: Element): boolean {
  for (let node = element.parentNode!.firstChild; node; node = node.nextSibling) {
    const isContent = isText(node)
      ? node.data.trim()
      : (node as Element).matches?.(`:not(${ADDED},style,script,template)`);
    if (isContent && node !== element) return false;
  }
  return true;
}

/** The controls stay inside their element, so that its custom properties reach them. */
export function placementOf(table: HTMLTableElement, host: Element): Placement {
  let box: HTMLElement = table;
  const isWrapper = (parent: HTMLElement | null): parent is HTMLElement =>
    !!parent &&
    parent !== host &&
    /^(?:div|figure|section)$|-/.test(parent.localName) &&
    isSoleContent(box);
  while (isWrapper(box.parentElement)) {
    box = box.parentElement;
    if (!scrolls(box)) continue;
    if (isInFlow(box, false)) return { anchor: box, isHanging: false };
    break;
  }
  return { anchor: table, isHanging: !isInFlow(table, true) };
}
