import { ownAttribute } from '../../../base/element/mark-set.js';
import { firstLayerOf, hidingSelectorOf } from '../../../table/watch/page-rules.js';
import { on } from '../../../toolkit/events/on.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { flatAncestry, rootOf, styleOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { LAYOUT, MARKS } from '../marks.js';
import { shownRows } from '../table-parts.js';
import { displayStyles } from './styles.js';

/** What shows or hides a part. The last two are a search's and a sort's. */
const SWITCHES = ['class', 'style', 'hidden', 'data-ue-out', 'data-ue-wait'];

const SECTION = 'caption,thead,tbody,tfoot';

const isForced = (part: Element): boolean => part.hasAttribute(MARKS.forced);
const isToBeForced = (part: Element): boolean =>
  isForced(part) || /^(?:inline-)?table/.test(styleOf(part).display);

/**
 * Gives a table, and in cards its sections and rows, the `display` that the layout needs, unless the page hides them.
 * Our rule is the weakest on the page, so any rule that hides a part wins. So does one such as `tr { display: table-row }`.
 * A part with that is forced with `!important`, and is checked again whenever the page may have hidden it.
 */
export class Displays {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #observer = new MutationObserver((records) => {
    // What changes inside a cell, such as a bar's width, may do so in every frame.
    const isInCell = (node: Node): boolean =>
      this.#table.contains(node) && !(node as Element).matches(`table,${SECTION},tr`);
    const changed = records.map(({ target }) => target).filter((node) => !isInCell(node));
    if (changed.length > 0) this.#recheck(changed);
  });
  readonly #marks = ownAttribute(MARKS.forced);

  constructor(table: HTMLTableElement) {
    const { signal } = this.#abortController;
    const root = rootOf(table);
    this.#table = table;
    signal.addEventListener('abort', adoptStyles(root, displayStyles(firstLayerOf(root))));
    this.#observer.observe(table, { subtree: true, attributeFilter: SWITCHES });
    for (const box of flatAncestry(table).slice(1))
      this.#observer.observe(box, { attributeFilter: ['class'] });
    // Tabs that need no script go by `:checked` or `:target`.
    const ticked = ({ target }: Event): void => {
      const input = target as Element;
      if (input.matches(':checked,[type=checkbox i]')) this.#recheck([]);
    };
    on(root, 'change', ticked, { capture: true, signal });
    on(windowOf(table), 'hashchange', () => this.#recheck([]), { signal });
  }

  /** Steps of a `LayoutTask`, from a read step to the next. Forces the parts that have come to need it. */
  *force(): Generator<void, void> {
    const parts = this.#parts.filter(isToBeForced);
    yield;
    this.#setForced(parts);
    yield;
  }

  /** Lets a new judgement see the page's own displays. */
  release(): void {
    this.#setForced([]);
  }

  stop(): void {
    this.#abortController.abort();
    this.#observer.disconnect();
    this.release();
  }

  get #parts(): Element[] {
    const table = this.#table;
    const layout = table.getAttribute(LAYOUT);
    if (layout !== 'cards') return layout ? [table] : [];
    const sections = [...table.children].filter((part) => part.matches(SECTION));
    const rows = shownRows(table).filter((row) => !row.hasAttribute('data-ue-wait'));
    return [table, ...sections, ...rows];
  }

  #setForced(parts: Element[]): void {
    this.#marks.set(parts.map((part) => [part, '']));
  }

  /**
   * Lifts the force from some parts, to see what the page now says. That makes the browser lay them out again,
   * so it is done only for those that are `changed` themselves, or that match a rule for hiding.
   */
  #recheck(changed: Node[]): void {
    const table = this.#table;
    const edited = new Set(changed);
    const parts = this.#parts;
    const forced = parts.filter(isForced);
    const hiding = forced.length > 0 ? hidingSelectorOf(rootOf(table)) : '';
    const kept = forced.filter((part) => !edited.has(part) && !part.matches(hiding));
    // Some browsers forget how far a box was scrolled when its `display` changes.
    const isLifted = isForced(table) && !kept.includes(table);
    const [left, top] = isLifted ? [table.scrollLeft, table.scrollTop] : [];
    this.#setForced(kept);
    this.#setForced(parts.filter(isToBeForced));
    if (left || top) table.scrollTo({ left, top, behavior: 'instant' });
  }
}
