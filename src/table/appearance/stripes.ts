// Classes such as `odd` and `even` belong to a position in the table, and not to a row.
import type { Row } from '../cells/parts.js';
import type { Block } from '../structure/order.js';

const NAMED =
  /(?:^|[-_]|row)(?:odd|even|alt|alternate|zebra)(?:row|$|[-_])|^(?:(?:row|tr|table)[-_]?)?stripe$/i;
/** These may as well count the rows, as `row-2` does. */
const NUMBERED = /^(?:row|bg|r)[-_]?[012ab]$/i;

/** Rows, or sections, that stand one after another with nothing else between them. */
type Run = Element[];

const stripeLike = (element: Element): string[] =>
  [...element.classList].filter((name) => NAMED.test(name) || NUMBERED.test(name));

/** The classes that are on every other element, all through each run. */
function alternatingIn(runs: Run[]): string[] {
  const firsts = runs.find((run) => run.length > 1)?.slice(0, 2) ?? [];
  const alternates = (name: string): boolean =>
    runs.every((run) =>
      run.every(
        (each, y) => !y || each.classList.contains(name) !== run[y - 1].classList.contains(name),
      ),
    );
  const names = [...new Set(firsts.flatMap(stripeLike))].filter(alternates);
  const comesTwice = (name: string): boolean =>
    runs.flat().filter((each) => each.classList.contains(name)).length > 1;
  return names.filter((name) => NAMED.test(name) || names.some(comesTwice));
}

const classesAmong = (element: Element, names: string[]): string =>
  names.filter((name) => element.classList.contains(name)).join(' ');

function setStripe(element: Element, present: string, stripe: string): void {
  if (present === stripe) return;
  const [old, wanted] = [present, stripe].map((names) => names.split(' ').filter(Boolean));
  // Replacing keeps the order of the classes, so that a reset gives back the very same markup.
  if (old.length === 1 && wanted.length === 1) element.classList.replace(present, stripe);
  else {
    element.classList.remove(...old);
    element.classList.add(...wanted);
    if (element.classList.length === 0) element.removeAttribute('class');
  }
}

/** A record's own section has its stripe, or else its first row. */
const leadOf = ({ section, rows }: Block<Row>): Element =>
  section?.className && stripeLike(section).length > 0 ? section : rows[0];

function runsOf(blocks: Block<Row>[]): Run[] {
  const runs: Run[] = [[]];
  for (const block of blocks) {
    if (block.role === 'data') runs.at(-1)!.push(leadOf(block));
    else runs.push([]);
  }
  return runs;
}

/** Gives the original stripes to the records that are shown, and takes them back. */
export class Stripes {
  readonly #assigned = new Map<Element, { names: string[]; original: string; ours: string }>();
  /** Each parent's stripes, once they have been seen to alternate. They stay stripes when an edit breaks the pattern. */
  #names = new WeakMap<Element, string[]>();

  /** `sections` are in the original order. A record's further rows follow suit where they share its stripe. */
  assign(sections: Map<Element, Block<Row>[]>, shown: Block<Row>[]): void {
    const places = new Map<Block<Row>, { names: string[]; stripes: string[] }>();
    for (const [parent, blocks] of sections) {
      const names = this.#namesIn(parent, blocks);
      const records = names.length > 0 ? blocks.filter(({ role }) => role === 'data') : [];
      // The first is last, to be taken off the end.
      const stripes = records.map((record) => this.#originalOf(leadOf(record), names)).reverse();
      for (const record of records) places.set(record, { names, stripes });
    }
    const kept = new Set<Element>();
    for (const record of places.size > 0 ? shown : []) {
      if (!places.has(record)) continue;
      const { names, stripes } = places.get(record)!;
      const [lead, ours] = [leadOf(record), stripes.pop()!];
      const original = this.#originalOf(lead, names);
      for (const element of lead === record.section ? [lead] : record.rows) {
        if (this.#originalOf(element, names) !== original) continue;
        setStripe(element, classesAmong(element, names), ours);
        this.#assigned.set(element, { names, original, ours });
        kept.add(element);
      }
    }
    for (const [element, { names }] of this.#assigned) {
      if (kept.has(element)) continue;
      setStripe(element, classesAmong(element, names), this.#originalOf(element, names));
      this.#assigned.delete(element);
    }
  }

  /** Takes the present stripes as the original ones. */
  forget(): void {
    this.#assigned.clear();
    this.#names = new WeakMap();
  }

  #namesIn(parent: Element, blocks: Block<Row>[]): string[] {
    const known = this.#names.get(parent);
    if (known) return known;
    const hasClasses = blocks
      .slice(0, 12)
      .some((block) => block.rows[0] && leadOf(block).className);
    const names = hasClasses ? alternatingIn(runsOf(blocks)) : [];
    if (names.length > 0) this.#names.set(parent, names);
    return names;
  }

  #originalOf(element: Element, names: string[]): string {
    const present = classesAmong(element, names);
    const assigned = this.#assigned.get(element);
    // A stripe that is not the one we gave has been written by the author since.
    return assigned?.ours === present ? assigned.original : present;
  }
}
