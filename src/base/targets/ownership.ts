import { inDocumentOrder } from '../../toolkit/nodes/tree.js';
import { BORROWED } from '../element/added.js';

/** One element, as a possible owner of targets. */
export interface Owner {
  host: Element;
  /** Whether its `targets` selector covers this element. */
  covers(target: Element): boolean;
  /** Whether it has anything to do for this element. */
  accepts(target: Element): boolean;
  serve(targets: Element[]): void;
  release(target: Element): void;
}

const ownerships = /* @__PURE__ */ new Map<string, Ownership>();

/** Decides which of the elements with one tag serves a target. */
export class Ownership {
  readonly #serving = new WeakMap<Element, Owner>();
  readonly #wrappers = new WeakMap<Element, Owner>();
  #withSelectors: Owner[] = [];

  static of(tag: string): Ownership {
    if (!ownerships.has(tag)) ownerships.set(tag, new Ownership());
    return ownerships.get(tag)!;
  }

  add(owner: Owner, hasSelector: boolean): void {
    if (hasSelector) {
      this.#withSelectors.push(owner);
      this.#withSelectors.sort((a, b) => inDocumentOrder(a.host, b.host));
    } else this.#wrappers.set(owner.host, owner);
  }

  delete(owner: Owner): void {
    this.#wrappers.delete(owner.host);
    this.#withSelectors = this.#withSelectors.filter((other) => other !== owner);
  }

  #has(owner: Owner): boolean {
    return this.#wrappers.get(owner.host) === owner || this.#withSelectors.includes(owner);
  }

  /** The nearest wrapper, else the first element whose `targets` covers the target. */
  ownerOf(target: Element): Owner | undefined {
    if (!target.isConnected) return;
    for (let node: Element | null = target; node; node = node.parentElement) {
      const wrapper = this.#wrappers.get(node);
      if (wrapper) return wrapper;
      // What a dialog shows is only passing through, and keeps the owner that it had at home.
      if (node.hasAttribute('slot') && node.matches(BORROWED)) {
        const owner = this.#serving.get(target);
        if (owner && this.#has(owner)) return owner;
        // What was not served there, such as a note's reference, goes by the element around its place.
        const { home } = node as Element & { home?: Element | null };
        const atHome = home && this.ownerOf(home);
        if (atHome) return atHome;
        break;
      }
    }
    return this.#withSelectors.find((owner) => owner.covers(target));
  }

  /** Hands each target to its owner, or to none. One that stays is served again if `isOutdated`. */
  settle(
    targets: Iterable<Element>,
    isOutdated?: (target: Element, owner: Owner) => boolean,
  ): void {
    const work = new Map<Owner, Element[]>();
    for (const target of targets) {
      const before = this.#serving.get(target);
      const nearest = this.ownerOf(target);
      const owner = nearest?.accepts(target) ? nearest : undefined;
      if (before && before !== owner) {
        this.#serving.delete(target);
        before.release(target);
      }
      if (!owner || (owner === before && !isOutdated?.(target, owner))) continue;
      this.#serving.set(target, owner);
      if (!work.has(owner)) work.set(owner, []);
      work.get(owner)!.push(target);
    }
    for (const [owner, own] of work) owner.serve(own);
  }
}
