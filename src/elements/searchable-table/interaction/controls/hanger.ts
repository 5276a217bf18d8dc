import { holdStyle } from '../../../../toolkit/nodes/hold-style.js';
import { flatAncestry, styleOf } from '../../../../toolkit/nodes/tree.js';
import { hanging } from './fit.js';
import type { Holder } from './holder.js';
import { containerOf, scrolls } from './placement.js';

/** Controls that hang can't reach past their table, so a narrower one is widened to this. */
const LEAST_WIDTH = 130;

/** Only a positioned box scrolls what hangs in it. This finds one that would have to be. */
function unpositionedScroller(anchor: Element): Element | undefined {
  const boxes = flatAncestry(containerOf(anchor)).filter((box) => !box.matches('html,body'));
  const nearest = boxes.find((box) => scrolls(box) || styleOf(box).position !== 'static');
  return nearest && styleOf(nearest).position === 'static' ? nearest : undefined;
}

/** Hangs the controls in their table's margins, where boxes of their own would become cells of a grid. */
export class Hanger {
  readonly #anchor: HTMLElement;
  readonly #above: Holder;
  readonly #below: Holder;
  /** The anchor's own margins, and what it needs besides. */
  readonly #own: { marginTop: string; marginBottom: string; minWidth?: string };
  readonly #scroller?: Element;
  #releases: (() => void)[] = [];
  #isStopped = false;

  /** Reads layout. */
  constructor(anchor: HTMLElement, above: Holder, below: Holder) {
    const { marginTop, marginBottom } = styleOf(anchor);
    this.#anchor = anchor;
    this.#above = above;
    this.#below = below;
    this.#own = {
      marginTop,
      marginBottom,
      ...(anchor.offsetWidth < LEAST_WIDTH && { minWidth: `${LEAST_WIDTH}px` }),
    };
    this.#scroller = unpositionedScroller(anchor);
  }

  /** Makes room for the controls and puts them in it. These are steps of a `LayoutTask`. */
  *hang(): Generator<void, void> {
    const [above, below] = [this.#above.frame.offsetHeight, this.#below.frame.offsetHeight];
    yield;
    if (this.#isStopped) return;
    const before = this.#releases;
    const own = this.#own;
    this.#releases = [
      holdStyle(this.#anchor, {
        ...own,
        marginTop: `calc(${own.marginTop} + ${above}px)`,
        marginBottom: `calc(${own.marginBottom} + ${below}px)`,
      }),
      ...(this.#scroller ? [holdStyle(this.#scroller, { position: 'relative' })] : []),
    ];
    // Letting go first would shorten the page for a moment, and so scroll it.
    for (const release of before) release();
    yield;
    const [top, bottom] = [
      hanging(this.#anchor, this.#above, 'top'),
      hanging(this.#anchor, this.#below, 'bottom'),
    ];
    yield;
    this.#above.set(top);
    this.#below.set(bottom);
  }

  hangNow(): void {
    Array.from(this.hang());
  }

  stop(): void {
    this.#isStopped = true;
    for (const release of this.#releases.splice(0)) release();
  }
}
