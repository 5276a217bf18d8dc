// Where a table's controls go. This reads styles, but no layout.
import { ADDED } from '../../../../base/element/added.js';
import { KEEPS_BOX } from '../../../../base/targets/host-styles.js';
import { flatAncestry, isText, styleOf } from '../../../../toolkit/nodes/tree.js';

export interface Placement {
  /** What the controls stand above and below: the table, or a box around it alone. */
  anchor: HTMLElement;
  /**
   * The controls are in the shadow root of a `wrapper`, or in stand-ins `around` the anchor. They are both `after`
   * an anchor that a rule such as `:checked + table` shows, since nothing may come between those two. They are
   * `last` among the panels of tabs, which a page may pick by their position.
   */
  where: 'wrapper' | 'around' | 'after' | 'last';
  /** Whether the controls hang in the anchor's margins, and take no room where they stand. */
  isHanging: boolean;
  /** Whether a wrapper's content must become one cell of a grid or a row. */
  isCell: boolean;
}

const TOGGLE =
  'input:is([type=checkbox i],[type=radio i]),input:is([type=checkbox i],[type=radio i])+label,[aria-expanded]';

export const scrolls = (box: Element): boolean => /auto|scroll/.test(styleOf(box).overflow);

const hasBox = (element: Element): boolean =>
  !/^(?:contents|inline)$/.test(styleOf(element).display);

/** The box that lays an element out. */
export const containerOf = (element: Element): Element =>
  flatAncestry(element).slice(1).find(hasBox) ?? element.ownerDocument.documentElement;

const isOutOfFlow = (element: Element): boolean => {
  const { float, position, display } = styleOf(element);
  return float !== 'none' || /absolute|fixed/.test(position) || display.startsWith('inline-');
};

/** Whether a box would make cells of our holders. A column only stacks them. */
function makesCells(container: Element, allowsColumn = true): boolean {
  const { display, flexDirection } = styleOf(container);
  const isColumn = display.endsWith('flex') && flexDirection === 'column';
  return /flex|grid/.test(display) && !(allowsColumn && isColumn);
}

const CONTENT = `:not(${ADDED},style,script,template)`;

/** Whether an element is one of several of a kind, of which only one shows at a time. */
function isPanel(element: Element): boolean {
  const panels = [...element.parentNode!.children].filter((child) => child.matches(CONTENT));
  return (
    panels.length > 1 &&
    panels.every(({ localName }) => localName === element.localName) &&
    panels.filter((panel) => styleOf(panel).display !== 'none').length <= 1
  );
}

function isSoleContent(element: Element): boolean {
  for (let node = element.parentNode!.firstChild; node; node = node.nextSibling) {
    const isContent = isText(node) ? node.data.trim() : (node as Element).matches?.(CONTENT);
    if (isContent && node !== element) return false;
  }
  return true;
}

/** The table, and the plain boxes around it that hold nothing else, up to its element. */
function nestOf(table: HTMLElement, host: Element): HTMLElement[] {
  const nest = [table];
  const isPlainBox = (parent: HTMLElement | null): parent is HTMLElement =>
    !!parent && parent !== host && /^(?:div|figure|section)$|-/.test(parent.localName);
  for (
    let box = table;
    isPlainBox(box.parentElement) && isSoleContent(box);
    box = box.parentElement
  )
    nest.push(box.parentElement);
  return nest;
}

export function wrapsOnly(host: Element, table: HTMLElement): boolean {
  const outermost = nestOf(table, host).at(-1)!;
  return outermost.parentElement === host && isSoleContent(outermost);
}

function inWrapper(nest: HTMLElement[], host: Element): Placement {
  const anchor = nest.findLast(hasBox) ?? nest[0];
  const container = hasBox(host) ? host : containerOf(host);
  const isHanging = isOutOfFlow(anchor);
  return { anchor, where: 'wrapper', isHanging, isCell: !isHanging && makesCells(container) };
}

export function placementOf(table: HTMLTableElement, host: Element): Placement {
  const nest = nestOf(table, host);
  // A shadow root would have all the rows of a very long table laid out again.
  if (wrapsOnly(host, table) && !host.hasAttribute(KEEPS_BOX)) return inWrapper(nest, host);
  const scroller = nest.slice(1).find(scrolls);
  const isClear = scroller && !isOutOfFlow(scroller) && !makesCells(containerOf(scroller), false);
  const anchor = isClear ? scroller : table;
  if (isPanel(anchor)) return { anchor, where: 'last', isHanging: true, isCell: false };
  let previous = anchor.previousElementSibling;
  while (previous?.matches(ADDED)) previous = previous.previousElementSibling;
  const isToggled = !!previous?.matches(TOGGLE);
  const isHanging = isToggled || isOutOfFlow(anchor) || makesCells(containerOf(anchor));
  return { anchor, where: isToggled ? 'after' : 'around', isHanging, isCell: false };
}
