// Keeps one kind of mark on a changing set of elements, such as the cells that stick.
import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { setAttribute } from '../../toolkit/nodes/tree.js';
import { mark } from './marks.js';

/** Puts a mark on an element, or with no value takes it off. It must change nothing if the mark is there already. */
type Writer<Value> = (element: Element, value?: Value) => void;

export class MarkSet<Value> {
  readonly #write: Writer<Value>;
  #marks = new Map<Element, Value>();

  constructor(write: Writer<Value>) {
    this.#write = write;
  }

  /** Marks these elements, and unmarks all others. With no argument, it undoes everything. */
  set(wanted: Iterable<[Element, Value]> = []): void {
    const marks = new Map(wanted);
    for (const element of this.#marks.keys()) if (!marks.has(element)) this.#write(element);
    for (const [element, value] of marks) this.#write(element, value);
    this.#marks = marks;
  }
}

/** For an attribute that only we use, so that there is no earlier value to restore. */
export const ownAttribute = (name: string): MarkSet<string> =>
  new MarkSet((element, value) => setAttribute(element, name, value));

/** For attributes that the author may use too, such as `tabindex`. `mark` keeps their values in `recordName`. */
export const sharedAttributes = (recordName: string): MarkSet<Parameters<typeof mark>[2]> =>
  new MarkSet((element, attributes) => mark(element, recordName, attributes));

/** For styles whose values are measured, and so can't be in a style sheet. */
export function heldStyles(): MarkSet<Keyframe> {
  const held = new WeakMap<Element, { key: string; release(): void }>();
  return new MarkSet((element, styles) => {
    const key = JSON.stringify(styles);
    if (held.get(element)?.key === key) return;
    held.get(element)?.release();
    if (styles) held.set(element, { key, release: holdStyle(element, styles) });
    else held.delete(element);
  });
}
