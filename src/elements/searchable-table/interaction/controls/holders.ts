import { createAdded, removeLeftovers } from '../../../../base/element/added.js';
import { backdropOf, watchTheme } from '../../../../base/floating/backdrop.js';
import { isLight, rgbaOf } from '../../../../base/floating/colors.js';
import { boxesAround, scrollsSideways } from '../../../../table/watch/room.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { holdStyle } from '../../../../toolkit/nodes/hold-style.js';
import { create, flatAncestry, isRendered, windowOf } from '../../../../toolkit/nodes/tree.js';
import { controlStyles } from './styles.js';

/** A table narrower than this, with no free room beside it, is widened so that the field and the pager are usable. */
const LEAST_PIXELS = { alone: 280, inRow: 130 };

/** One of the two places for controls: a shadow root, which keeps them out of any form and of the table's text. */
class Holder {
  readonly element: HTMLElement;
  readonly frame: HTMLElement;
  #withdrawStyles?: () => void;

  constructor(table: Element, side: 'top' | 'bottom') {
    this.element = createAdded(table, 'div', 'search', { 'data-side': side });
    this.frame = create(table, 'div', { class: 'frame' });
    const root = this.element.attachShadow({ mode: 'open' });
    root.append(create(table, 'div', { class: 'place' }, this.frame));
    // The page's listeners on a table expect its events to come from rows and their fields.
    for (const type of ['click', 'input', 'change'])
      this.frame.addEventListener(type, (event) => event.stopPropagation());
  }

  /** Call once it is in the page. WebKit is a frame late with a sheet that was adopted before that. */
  style(): void {
    this.#withdrawStyles?.();
    this.#withdrawStyles = adoptStyles(this.element.shadowRoot!, controlStyles);
  }
}

/** Puts the controls inside their table, as captions, so that they share its fate in any layout. */
export class Holders {
  readonly above: Holder;
  readonly below: Holder;
  readonly #table: HTMLTableElement;
  readonly #observer: ResizeObserver;
  readonly #resized: () => void;
  #widths?: string;
  #ownMargins?: { marginTop: string; marginBottom: string };
  #releaseMargin?: () => void;

  /** `resized` is called when the table's room has changed. */
  constructor(table: HTMLTableElement, signal: AbortSignal, resized: () => void) {
    this.#table = table;
    this.#resized = resized;
    this.above = new Holder(table, 'top');
    this.below = new Holder(table, 'bottom');
    // Writing inside the observer's callback could change the sizes that it is reporting.
    this.#observer = new ResizeObserver(() =>
      requestAnimationFrame(() => signal.aborted || this.#fit()),
    );
    watchTheme(table, signal, () => this.#matchBackground());
    signal.addEventListener('abort', () => {
      this.#observer.disconnect();
      this.#releaseMargin?.();
      for (const { element } of [this.above, this.below]) element.remove();
    });
  }

  /** Also after a framework has emptied the table. */
  place(): void {
    const table = this.#table;
    const [above, below] = [this.above.element, this.below.element];
    const parent = above.hasAttribute('data-beside') ? table.parentNode : table;
    if (above.parentNode === parent && below.parentNode === parent) return;
    // A snapshot that is parsed again has its holders in front of the table.
    if (table.parentNode) removeLeftovers(table.parentNode, 'search');
    if (parent === table) {
      const { caption } = table;
      const isTitled = caption && windowOf(table).getComputedStyle(caption).captionSide === 'top';
      table.insertBefore(above, isTitled ? caption.nextSibling : table.firstChild);
      table.append(below);
    } else {
      table.before(above);
      table.after(below);
    }
    this.above.style();
    this.below.style();
    for (const box of [above, below, ...flatAncestry(table)]) this.#observer.observe(box);
    this.#widths = undefined;
    this.#fit();
  }

  /**
   * Runs `change`, and leaves as much empty room as it takes for the field to stay where it is on the screen.
   * With `holdsPager`, the pager stays too.
   */
  keepingPlace(change: () => void, holdsPager = false): void {
    const table = this.#table;
    const { style } = this.below.frame;
    const setSlack = (pixels: number): void => {
      style.setProperty('--ue-slack-before', `${holdsPager ? pixels : 0}px`);
      style.setProperty('--ue-slack-after', `${holdsPager ? 0 : pixels}px`);
      this.makeRoomToHang();
    };
    const topOf = (): number => this.above.frame.getBoundingClientRect().top;
    const [top, height] = [topOf(), this.#height];
    const scrolled = flatAncestry(table).filter((box) => box.scrollTop > 0);
    const spare = holdsPager
      ? 0
      : Math.min(...scrolled.map((box) => box.scrollHeight - box.clientHeight - box.scrollTop));
    // More than enough for now, or measuring the shorter page would already scroll it.
    const most = Math.max(0, height - spare);
    setSlack(most);
    change();
    const lost = Math.max(0, height - (this.#height - most));
    setSlack(Math.max(0, lost - spare));
    // A box that is centred moves with any change of its height.
    if (lost > 0 && Math.abs(topOf() - top) > 1) setSlack(lost);
  }

  dropSlack(): void {
    for (const side of ['before', 'after'])
      this.below.frame.style.removeProperty(`--ue-slack-${side}`);
    this.makeRoomToHang();
  }

  /** Call when the controls have been drawn. Those that hang outside their table need margins to hang in. */
  makeRoomToHang(): void {
    const table = this.#table;
    if (!this.#isHanging) return;
    const { offsetHeight } = this.below.element;
    const before = this.#releaseMargin;
    // A margin swallows a neighbour's, so one that holds the page's length has to make up for that.
    const hasSlack = parseFloat(this.below.frame.style.getPropertyValue('--ue-slack-after')) > 0;
    const { marginTop, marginBottom } = windowOf(table).getComputedStyle(table);
    const own = (this.#ownMargins ??= { marginTop, marginBottom });
    this.#releaseMargin = holdStyle(table, {
      marginTop: `calc(${own.marginTop} + ${this.above.element.offsetHeight}px)`,
      marginBottom: `calc(${own.marginBottom} + ${offsetHeight}px + ${hasSlack ? 3 : 0}em)`,
      position: 'relative',
    });
    before?.();
  }

  get #isHanging(): boolean {
    return this.below.element.hasAttribute('data-hanging');
  }

  get #height(): number {
    return this.#table.offsetHeight + (this.#isHanging ? this.below.element.offsetHeight : 0);
  }

  /** Firefox puts all of a table's captions on one side, tabs to them after the rows, and used to draw only the first. */
  #mendCaptions(): void {
    const table = this.#table;
    const [above, below] = [this.above.element, this.below.element];
    const isTable = windowOf(table).getComputedStyle(table).display.endsWith('table');
    if (below.hasAttribute('data-beside')) return;
    let isMisplaced = below.matches('[data-hanging],[data-block]');
    const row = [table.tHead, table.tBodies[0]].find((section) => section && isRendered(section));
    if (!isRendered(above)) {
      for (const holder of [above, below]) holder.setAttribute('data-beside', '');
      this.place();
      return;
    }
    isMisplaced ||= !!row && below.getBoundingClientRect().top <= row.getBoundingClientRect().top;
    for (const holder of [above, below]) {
      holder.toggleAttribute('data-hanging', isMisplaced && isTable);
      holder.toggleAttribute('data-block', isMisplaced && !isTable);
    }
    // Measuring without the margin, even for a moment, would shorten the page and so scroll it.
    if (this.#isHanging) this.makeRoomToHang();
    else this.#releaseMargin?.();
  }

  /** Scrolls back to the top of the table, in every box that scrolls, if `row` is above what is on show. */
  bringIntoView(row: Element): void {
    const clipping = boxesAround(row).filter(
      (box) => box.scrollTop > 0 && box !== row.ownerDocument.scrollingElement,
    );
    const top = Math.max(0, ...clipping.map((box) => box.getBoundingClientRect().top));
    if (row.getBoundingClientRect().top >= top) return;
    this.dropSlack();
    const { scrollLeft } = this.#table;
    for (const element of [this.above.frame, row])
      element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.#table.scrollLeft = scrollLeft;
  }

  #set(name: string, value: string | null): void {
    for (const { frame } of [this.above, this.below])
      frame.parentElement!.style.setProperty(name, value);
  }

  /** Lets the controls of a narrow table use the free room beside it, or else widens it. `container` is the box around it. */
  #setLeastWidth(container: Element): void {
    const table = this.#table;
    const view = windowOf(table);
    const { float, overflowX, direction } = view.getComputedStyle(table);
    const isInRow = boxesAround(table)
      .slice(0, 2)
      .some((box) => /flex|grid|cell/.test(view.getComputedStyle(box).display));
    const hasNeighbours =
      float !== 'none' || /flex|grid/.test(view.getComputedStyle(container).display);
    const { paddingLeft, paddingRight } = view.getComputedStyle(container);
    const own = table.getBoundingClientRect();
    const start =
      container.getBoundingClientRect().left + container.clientLeft - container.scrollLeft;
    const beside =
      direction === 'rtl'
        ? own.right - start - parseFloat(paddingLeft)
        : start + container.clientWidth - parseFloat(paddingRight) - own.left;
    const free = hasNeighbours || overflowX !== 'visible' ? 0 : Math.floor(beside);
    // The room narrows with the window at once, or the page would be too wide until it was measured again.
    const { scrollingElement, documentElement } = table.ownerDocument;
    const taken = (scrollingElement ?? documentElement).clientWidth - free;
    this.#set('--ue-free', `min(${free}px, 100vw - ${taken}px)`);
    this.#set(
      '--ue-least',
      `${LEAST_PIXELS[isInRow || free >= LEAST_PIXELS.alone ? 'inRow' : 'alone']}px`,
    );
  }

  #fit(): void {
    const table = this.#table;
    if (!isRendered(table) || !boxesAround(table)[0]) return;
    this.#mendCaptions();
    const view = windowOf(table);
    const boxes = [...(scrollsSideways(table) ? [table] : []), ...boxesAround(table)];
    const widths = boxes.map((box) => {
      const { paddingLeft, paddingRight } = view.getComputedStyle(box);
      return box.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    });
    // A box that only wraps the table's content is no limit to it.
    const limits = widths.filter(
      (_, i) => boxes[i] !== table || table.scrollWidth > table.clientWidth,
    );
    if (`${widths}` === this.#widths) return;
    if (this.#widths) this.#resized();
    this.#widths = `${widths}`;
    this.#set('--ue-room', `${Math.min(...limits)}px`);
    // An overlay scroll bar at the table's foot would take the pager's clicks.
    this.#set('--ue-foot', boxes[0] === table ? '1.25em' : null);
    this.#setLeastWidth(boxesAround(table)[0]);
    this.#matchBackground();
    this.makeRoomToHang();
  }

  /** A theme may give a table light text, and only its cells the dark background for it. */
  #matchBackground(): void {
    const table = this.#table;
    const view = windowOf(table);
    const cell = table.querySelector('td');
    const behind = flatAncestry(table)
      .map((box) => view.getComputedStyle(box).backgroundColor)
      .find((color) => rgbaOf(color)[3] > 128);
    const isIllegible =
      isLight(view.getComputedStyle(table).color) === (!behind || isLight(behind));
    const hasOwn =
      !!cell &&
      [cell, cell.parentElement!].some(
        (part) => rgbaOf(view.getComputedStyle(part).backgroundColor)[3] > 128,
      );
    this.#set('--ue-background', isIllegible && hasOwn ? backdropOf(cell) : null);
    this.#set('--ue-inset', isIllegible && hasOwn ? '0.5em' : null);
  }
}
