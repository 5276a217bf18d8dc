import { runInSlices } from './slices.js';

export interface BacklogOptions {
  /** How many elements make one short step. */
  batchSize: number;
  /** Whether those on screen go ahead of the rest. */
  isVisibleFirst: boolean;
  /** `outdated` holds those of the batch that need serving again. */
  settle(batch: Element[], outdated: Set<Element>): void;
}

// A tab in the background is never told what is on screen.
const PATIENCE_MS = 500;

/** The elements that are waiting to be looked at. A few are done at once, and many over short tasks. */
export class Backlog {
  readonly #options: BacklogOptions;
  readonly #waiting = new Set<Element>();
  readonly #onScreen = new Set<Element>();
  readonly #outdated = new Set<Element>();
  #observer?: IntersectionObserver;
  /** Set while we wait to hear which elements are on screen. */
  #timer?: number;

  constructor(options: BacklogOptions) {
    this.#options = options;
  }

  add(elements: Iterable<Element>, isOutdated: (element: Element) => boolean): void {
    const isUnderWay = this.#waiting.size > 0;
    for (const element of elements) {
      this.#waiting.add(element);
      if (isOutdated(element)) this.#outdated.add(element);
    }
    if (this.#waiting.size <= this.#options.batchSize) this.finish();
    else if (!isUnderWay) runInSlices(this.#step);
    if (this.#options.isVisibleFirst && this.#waiting.size > 0) this.#findVisible();
  }

  /** Settles those of `elements` that are waiting, or all that are, now. */
  finish(elements: Iterable<Element> = this.#waiting): void {
    this.#settle([...elements].filter((element) => this.#waiting.has(element)));
  }

  clear(): void {
    for (const set of [this.#waiting, this.#onScreen, this.#outdated]) set.clear();
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#observer?.disconnect();
    this.#observer = undefined;
  }

  readonly #step = (): boolean => {
    if (this.#timer !== undefined) return false;
    const batch: Element[] = [];
    for (const element of this.#onScreen.size > 0 ? this.#onScreen : this.#waiting) {
      if (batch.push(element) === this.#options.batchSize) break;
    }
    this.#settle(batch);
    return this.#waiting.size > 0;
  };

  #settle(batch: Element[]): void {
    if (batch.length === 0) return;
    const outdated = new Set(batch.filter((element) => this.#outdated.has(element)));
    for (const element of batch) {
      for (const set of [this.#waiting, this.#onScreen, this.#outdated]) set.delete(element);
    }
    if (this.#waiting.size === 0) this.clear();
    this.#options.settle(batch, outdated);
  }

  // Measuring the elements ourselves would force a layout.
  #findVisible(): void {
    const resume = (): void => {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      runInSlices(this.#step);
    };
    if (!this.#observer) {
      this.#timer = setTimeout(resume, PATIENCE_MS);
      this.#observer = new IntersectionObserver((entries) => {
        for (const { target, isIntersecting } of entries) {
          if (isIntersecting && this.#waiting.has(target)) this.#onScreen.add(target);
        }
        resume();
      });
    }
    for (const element of this.#waiting) this.#observer.observe(element);
  }
}
