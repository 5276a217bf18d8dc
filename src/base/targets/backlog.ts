import { runInSlices } from './slices.js';

export interface BacklogOptions {
  /** How many elements are done at once, and make the first short step of more. */
  batchSize: number;
  /** Whether those on screen go ahead of the rest. */
  isVisibleFirst: boolean;
  /** `outdated` holds those of the batch that need serving again. */
  settle(batch: Element[], outdated: Set<Element>): void;
}

// A tab in the background is never told what is on screen.
const PATIENCE_MS = 500;
/** A step may cost a pass over the page's styles, so steps grow until they take about this long. */
const STEP_MS = 12;
const MOST_GROWTH = 4;

/** The elements that are waiting to be looked at. A few are done at once, and many over short tasks. */
export class Backlog {
  readonly #options: BacklogOptions;
  readonly #waiting = new Set<Element>();
  readonly #onScreen = new Set<Element>();
  readonly #outdated = new Set<Element>();
  #stepSize: number;
  #observer?: IntersectionObserver;
  /** Set while we wait to hear which elements are on screen. */
  #timer?: number;

  constructor(options: BacklogOptions) {
    this.#options = options;
    this.#stepSize = options.batchSize;
  }

  get isEmpty(): boolean {
    return this.#waiting.size === 0;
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
      if (batch.push(element) >= this.#stepSize) break;
    }
    const began = performance.now();
    this.#settle(batch);
    const fitting = (batch.length * STEP_MS) / (performance.now() - began + 1);
    // What comes next may take longer than these did.
    const most = Math.min(batch.length * 2, this.#options.batchSize * MOST_GROWTH);
    this.#stepSize = Math.max(this.#options.batchSize, Math.min(fitting, most));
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
