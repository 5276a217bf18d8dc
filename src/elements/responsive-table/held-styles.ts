import { holdStyle } from '../../toolkit/nodes/hold-style.js';

/** Styles on a changing set of elements. Those that stay the same are not touched. */
export class HeldStyles {
  readonly #held = new Map<Element, { key: string; release(): void }>();

  set(wanted: Iterable<[Element, Keyframe]> = []): void {
    const styles = new Map(wanted);
    for (const [element, { key, release }] of this.#held) {
      if (key === JSON.stringify(styles.get(element))) continue;
      release();
      this.#held.delete(element);
    }
    for (const [element, style] of styles)
      if (!this.#held.has(element))
        this.#held.set(element, { key: JSON.stringify(style), release: holdStyle(element, style) });
  }
}
