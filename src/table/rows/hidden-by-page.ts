// Which records the page itself hides, by their markup or by a style sheet.
import { styleOf } from '../../toolkit/nodes/tree.js';
import { spreadOf } from '../../values/spread.js';
import { isHidden, type Row } from '../cells/parts.js';
import type { Block } from '../structure/order.js';
import { LEFT_OUT } from './hider.js';

/** Of more rows than this that are alike, only so many are asked for their style, unless one of those has changed. */
const SAMPLE_SIZE = 500;

const isLeftOut = (element: Element): boolean => element.hasAttribute(LEFT_OUT);

/** Those that the page's rules don't display. Our own rule would mask that, so it is lifted meanwhile. */
function undisplayedAmong(elements: Element[]): Set<Element> {
  const reasons = elements
    .filter(isLeftOut)
    .map((each) => [each, each.getAttribute(LEFT_OUT)!] as const);
  for (const [element] of reasons) element.removeAttribute(LEFT_OUT);
  const undisplayed = new Set(elements.filter((element) => styleOf(element).display === 'none'));
  for (const [element, reason] of reasons) element.setAttribute(LEFT_OUT, reason);
  return undisplayed;
}

/** Elements by their tags and classes, without the numbers that would make each row a kind of its own. */
function byKind(elements: Element[]): Element[][] {
  const kinds = new Map<string, Element[]>();
  for (const element of elements) {
    const kind = element.localName + element.className.replace(/\d+/g, '');
    if (!kinds.has(kind)) kinds.set(kind, []);
    kinds.get(kind)!.push(element);
  }
  return [...kinds.values()];
}

const sampleOf = (elements: Element[]): Element[] =>
  elements.length > 0 ? [...spreadOf(elements, SAMPLE_SIZE), elements.at(-1)!] : [];

export class HiddenByPage {
  /** The rows and sections that were not displayed when they were last looked at. */
  readonly #undisplayed = new WeakSet<Element>();
  #hasAny = false;
  /** The records of the last look, their rows and sections, and those by kind. */
  #known?: { records: Block<Row>[]; kinds: Element[][] };

  has({ rows: [row], section }: Block<Row>): boolean {
    if (isHidden(row) || (section && isHidden(section))) return true;
    return (
      this.#hasAny && (this.#undisplayed.has(row) || this.#undisplayed.has(row.parentElement!))
    );
  }

  /** Call when a class in the table has changed. */
  forgetClasses(): void {
    if (this.#known) this.#known.kinds = [];
  }

  /** Reads styles, and says whether a record has come or gone. Lifting our rule costs a layout, so that takes `mayLift`. */
  look(records: Block<Row>[], mayLift: boolean): boolean {
    const isFirst = this.#known?.records !== records;
    if (isFirst || this.#known!.kinds.length === 0) {
      const rows = records.map(({ rows }) => rows[0]);
      const sections = new Set(rows.map((row) => row.parentElement!));
      this.#known = { records, kinds: byKind([...sections, ...rows]) };
    }
    const { kinds } = this.#known!;
    const samples = kinds.map((elements) => {
      if (isFirst && records.length <= SAMPLE_SIZE) return elements;
      const inSight = sampleOf(elements.filter((element) => !isLeftOut(element)));
      return inSight.length === 0 && mayLift ? elements.slice(0, 1) : inSight;
    });
    const found = undisplayedAmong(samples.flat());
    const hasChanged = (element: Element): boolean =>
      found.has(element) !== this.#undisplayed.has(element);
    const changed = kinds.filter((_, i) => samples[i].some(hasChanged)).flat();
    const undisplayed = undisplayedAmong(changed);
    for (const element of changed)
      this.#undisplayed[undisplayed.has(element) ? 'add' : 'delete'](element);
    this.#hasAny ||= undisplayed.size > 0;
    return changed.length > 0;
  }
}
