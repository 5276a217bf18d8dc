/** One element's claim on targets. */
export interface Candidate {
  host: Element;
  /** Whether its `targets` selector covers this element. */
  selects(target: Element): boolean;
}

/** Decides which of the elements with one tag serves a target. */
export class Ownership<Owner extends Candidate> {
  /** Who serves each target now. */
  readonly serving = new WeakMap<Element, Owner>();
  readonly #wrappers = new WeakMap<Element, Owner>();
  #withSelectors: Owner[] = [];

  add(owner: Owner, hasSelector: boolean): void {
    if (!hasSelector) return void this.#wrappers.set(owner.host, owner);
    const follows = ({ host }: Owner): boolean => !!(owner.host.compareDocumentPosition(host) & 4);
    const index = this.#withSelectors.findIndex(follows);
    this.#withSelectors.splice(index < 0 ? Infinity : index, 0, owner);
  }

  delete(owner: Owner): void {
    this.#wrappers.delete(owner.host);
    this.#withSelectors = this.#withSelectors.filter((other) => other !== owner);
  }

  /** The nearest wrapper, else the first element whose `targets` covers the target. */
  ownerOf(target: Element): Owner | undefined {
    if (!target.isConnected) return;
    for (let node: Element | null = target; node; node = node.parentElement) {
      const wrapper = this.#wrappers.get(node);
      if (wrapper) return wrapper;
    }
    return this.#withSelectors.find((owner) => owner.selects(target));
  }
}
