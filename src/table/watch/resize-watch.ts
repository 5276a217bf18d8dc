type Listener = () => void;

interface SharedWatch {
  observer: ResizeObserver;
  listeners: Set<Listener>;
}

// The boxes around a table hold other tables too, and grow taller with each one that we change.
// If every table heard of that, the work would grow with the square of their number.
const widthWatches = /* @__PURE__ */ new WeakMap<Element, SharedWatch>();

function widthWatchOf(box: Element): SharedWatch {
  let watch = widthWatches.get(box);
  if (!watch) {
    const listeners = new Set<Listener>();
    let knownWidth: number;
    const observer = new ResizeObserver(([{ contentRect }]) => {
      if (contentRect.width !== knownWidth) for (const listener of listeners) listener();
      knownWidth = contentRect.width;
    });
    observer.observe(box);
    widthWatches.set(box, (watch = { observer, listeners }));
  }
  return watch;
}

/** Tells when a table's own parts change size, or the boxes around it change width. */
export class ResizeWatch {
  readonly #resized: Listener;
  readonly #observer: ResizeObserver;
  readonly #around = new Set<Element>();

  /** `resized` is called from an observer, so it must not change any size at once. */
  constructor(resized: Listener) {
    this.#resized = resized;
    this.#observer = new ResizeObserver(resized);
  }

  observe(part: Element): void {
    this.#observer.observe(part);
  }

  unobserve(part: Element): void {
    this.#observer.unobserve(part);
  }

  observeWidth(box: Element): void {
    this.#around.add(box);
    widthWatchOf(box).listeners.add(this.#resized);
  }

  disconnect(): void {
    this.#observer.disconnect();
    for (const box of this.#around) {
      const { observer, listeners } = widthWatchOf(box);
      listeners.delete(this.#resized);
      if (listeners.size > 0) continue;
      observer.disconnect();
      widthWatches.delete(box);
    }
    this.#around.clear();
  }
}
