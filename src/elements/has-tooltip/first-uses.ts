import { inDocumentOrder } from '../../toolkit/nodes/tree.js';

/** Knows where each abbreviation is first used. That use is its one tab stop. */
export class FirstUses {
  readonly #firsts = new Map<string, Element>();
  readonly #keys = new WeakMap<Element, string>();
  readonly #changed: () => void;

  /** `changed` is called when a stop has passed to another use. */
  constructor(changed: () => void) {
    this.#changed = changed;
  }

  isFirst(trigger: Element, text: string): boolean {
    const key = `${trigger.textContent}\n${text}`;
    const first = this.#firsts.get(key);
    const holds = first?.isConnected && inDocumentOrder(first, trigger) < 0;
    if (holds || first === trigger) return !holds;
    // One in a closed menu keeps its stop for when it shows, and takes nothing from the others.
    if (trigger.checkVisibility?.() === false) return true;
    if (first) this.#changed();
    this.#firsts.set(key, trigger);
    this.#keys.set(trigger, key);
    return true;
  }

  /** Call when a trigger is no longer enhanced. */
  release(trigger: Element): void {
    const key = this.#keys.get(trigger)!;
    if (this.#firsts.get(key) !== trigger) return;
    this.#firsts.delete(key);
    this.#changed();
  }
}
