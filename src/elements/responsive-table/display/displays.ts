import { ownAttribute } from '../../../base/element/mark-set.js';
import { on } from '../../../toolkit/events/on.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { flatAncestry, rootOf, styleOf, windowOf } from '../../../toolkit/nodes/tree.js';
import { LAYOUT, MARKS } from '../marks.js';
import { shownRows } from '../table-parts.js';
import { firstLayerOf } from './first-layer.js';
import { displayStyles } from './styles.js';

/** What shows or hides a part. The last two are a search's and a sort's. */
const SWITCHES = ['class', 'style', 'hidden', 'data-ue-out', 'data-ue-wait'];

const SECTION = 'caption,thead,tbody,tfoot';

const isForced = (part: Element): boolean => part.hasAttribute(MARKS.forced);
const needsForce = (part: Element): boolean => /^(?:table|inline)/.test(styleOf(part).display);

/**
 * Gives a table, and in cards its sections and rows, the `display` that the layout needs, unless the page hides them.
 * Our rule is the weakest on the page, so any rule that hides a part wins. So does one such as `tr { display: table-row }`.
 * A part with that is forced with `!important`, and is checked again whenever the page may have hidden it.
 */
export class Displays {
  readonly #table: HTMLTableElement;
  readonly #abortController = new AbortController();
  readonly #observer = new MutationObserver((records) =>
    this.#recheck(records.map(({ target }) => target)),
  );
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
      if (input.matches(':checked,[type=checkbox i]'))
        this.#recheck([input.closest('tr') ?? table]);
    };
    on(root, 'change', ticked, { capture: true, signal });
    on(windowOf(table), 'hashchange', () => this.#recheck([table]), { signal });
  }

  /** Steps of a `LayoutTask`, from a read step to the next. Forces the parts that have come to need it. */
  *force(): Generator<void, void> {
    const parts = this.#parts.filter((part) => isForced(part) || needsForce(part));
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

  /** Lifts the force from the parts in or below `changed`, to see what the page now says. No layout runs meanwhile. */
  #recheck(changed: Node[]): void {
    const table = this.#table;
    const nodes = new Set(changed);
    const isAll = flatAncestry(table).some((box) => nodes.has(box));
    const mayAffectParts =
      isAll || changed.some((node) => (node as Element).matches(`${SECTION},tr`));
    if (!mayAffectParts) return;
    const isChanged = (part: Element): boolean =>
      isAll || nodes.has(part) || nodes.has(part.parentNode!);
    const parts = this.#parts;
    const kept = parts.filter((part) => isForced(part) && !isChanged(part));
    // Some browsers forget how far a box was scrolled when its `display` changes.
    const scroll = isAll && isForced(table) && { left: table.scrollLeft, top: table.scrollTop };
    this.#setForced(kept);
    this.#setForced([...kept, ...parts.filter(isChanged).filter(needsForce)]);
    if (scroll && (scroll.left || scroll.top)) table.scrollTo({ ...scroll, behavior: 'instant' });
  }
}
