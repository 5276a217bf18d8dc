import { CONTROL, createAdded } from '../../../base/element/added.js';
import { isBig, type Cell } from '../../../table/cells/parts.js';
import { labelTexts, WIDGET } from '../../../table/header/header-label.js';
import { isElement, isText, windowOf } from '../../../toolkit/nodes/tree.js';

/** Where an arrow goes: on one side of a node of the label, or with no node at the end of the cell. */
export interface Spot {
  side: 'start' | 'end' | 'below';
  node?: ChildNode;
  /** Whether it is in a row that spreads its items apart, and so has to hold on to its label. */
  isSpread?: boolean;
}

/** The share of an arrow's width that is blank on each side. */
const BLANK_SHARE = 0.14;

/** Parts of a label that the arrow goes beside, rather than inside. */
const SEALED = `${CONTROL},${WIDGET},[title],[data-tooltip],abbr,sup,sub,small,code,ruby,has-tooltip`;

function isEndAligned(element: Element): boolean {
  const { textAlign, direction, display, justifyContent } =
    windowOf(element).getComputedStyle(element);
  if (display.includes('flex')) return justifyContent.endsWith('end');
  return textAlign === 'end' || textAlign.endsWith(direction === 'rtl' ? 'left' : 'right');
}

/** Whether the end of a header's label is cut off. Reads layout. */
export const isCutOff = (cell: Cell): boolean =>
  [cell, ...cell.querySelectorAll('div,span,p,a')].some(
    (box) =>
      box.clientWidth > 1 &&
      box.scrollWidth > box.clientWidth &&
      windowOf(box).getComputedStyle(box).overflowX !== 'visible',
  );

/** After the label. It goes before one that is cut off, or that must line up with figures. Reads styles. */
export function spotIn(cell: Cell, isCut: boolean): Spot {
  const texts = labelTexts(cell);
  if (texts.length === 0) return { side: 'end' };
  const side = isCut || isEndAligned(texts[0].parentElement!) ? 'start' : 'end';
  let node: ChildNode = texts.at(side === 'start' ? 0 : -1)!;
  for (let parent = node.parentElement!; parent !== cell; parent = parent.parentElement!) {
    if (parent.matches(SEALED)) node = parent;
  }
  // A footnote mark stays with its word.
  while (
    side === 'end' &&
    node.nextSibling &&
    isElement(node.nextSibling) &&
    node.nextSibling.localName === 'sup'
  )
    node = node.nextSibling;
  const { display, justifyContent } = windowOf(cell).getComputedStyle(node.parentElement!);
  return { side, node, isSpread: display.includes('flex') && justifyContent.startsWith('space') };
}

/**
 * One header's arrow, in a holder that keeps it on its label's line. It is for the eye and the pointer.
 * Screen readers would repeat its name with every cell of the column, so for them the cell is the control.
 */
export class Arrow {
  readonly button: HTMLButtonElement;
  readonly #cell: Cell;
  readonly #holder: HTMLElement;
  readonly #isInBigTable: boolean;
  #spot?: Spot;
  #mendText?: () => void;

  constructor(cell: Cell) {
    this.#cell = cell;
    this.#holder = createAdded(cell, 'span', 'arrow', { 'aria-hidden': 'true' });
    this.button = createAdded(cell, 'button', 'sort', {
      type: 'button',
      tabindex: '-1',
      'aria-hidden': 'true',
    });
    this.button.addEventListener('focus', () => cell.focus({ preventScroll: true }));
    // Widening a column of a big table would lay out all its rows again.
    this.#isInBigTable = isBig(cell.closest('table')!);
    this.setSlim(false);
    this.#holder.append(this.button);
  }

  /** A slim arrow takes no width, and hangs beside its label. */
  setSlim(isSlim: boolean): void {
    this.#holder.toggleAttribute('data-slim', isSlim || this.#isInBigTable);
  }

  /** Whether its triangles reach past its header's edge. Reads layout. */
  get sticksOut(): boolean {
    const [own, room] = [this.button, this.#cell].map((part) => part.getBoundingClientRect());
    const margin = own.width * BLANK_SHARE;
    const isOut = own.left + margin < room.left || own.right - margin > room.right;
    return room.width > 1 && own.width > 0 && isOut;
  }

  place(spot: Spot): void {
    const holder = this.#holder;
    const { side, node } = spot;
    const isThere =
      this.#cell.contains(holder) && side === this.#spot?.side && node === this.#spot.node;
    if (isThere && holder.contains(this.button)) return;

    this.remove();
    this.#spot = spot;
    holder.dataset.side = side;
    holder.toggleAttribute('data-spread', !!spot.isSpread);
    holder.append(this.button);
    if (!node) this.#cell.append(holder);
    else if (side === 'start') node.before(holder);
    else node.after(holder);
    if (node && isText(node)) this.#passSpace(node, side);
  }

  remove(): void {
    this.#holder.remove();
    this.#mendText?.();
    this.#mendText = undefined;
  }

  /** A line may break at the space around a label, so that space goes to the far side of the arrow. */
  #passSpace(text: Text, side: Spot['side']): void {
    const original = text.data;
    const [space] = (side === 'start' ? /^[ \t\n\r]+/ : /[ \t\n\r]+$/).exec(original) ?? [];
    if (!space) return;
    const moved = text.ownerDocument.createTextNode(space);
    const trimmed =
      side === 'start' ? original.slice(space.length) : original.slice(0, -space.length);
    text.data = trimmed;
    this.#holder[side === 'start' ? 'before' : 'after'](moved);
    this.#mendText = () => {
      moved.remove();
      if (text.data === trimmed) text.data = original;
    };
  }
}
