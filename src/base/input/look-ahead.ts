// A finger gives no warning, so the code for what is on the screen has to come before it does.
import { windowOf } from '../../toolkit/nodes/tree.js';
import { spreadOf } from '../../values/spread.js';

/** A screenful in each direction. */
const REACH = '100%';
/** Among more targets than this, one of a sample is always near. */
const MAX_WATCHED = 200;
const IDLE_TIMEOUT_MS = 500;

type Saving = Navigator & { connection?: { saveData?: boolean } };

function whenLoadedAndIdle(view: Window, work: () => void): void {
  const whenIdle = (): unknown =>
    view.requestIdleCallback?.(work, { timeout: IDLE_TIMEOUT_MS }) ?? view.setTimeout(work, 50);
  if (view.document.readyState === 'complete') whenIdle();
  else view.addEventListener('load', whenIdle, { once: true });
}

/** Tells of each target that is on or near the screen, once the page has loaded and is idle. Under Save-Data it tells of none. */
export class LookAhead {
  readonly #view: Window;
  readonly #signal: AbortSignal;
  readonly #findTargets: () => Element[];
  readonly #observer: IntersectionObserver;
  readonly #told = new WeakSet<Element>();
  #isDue = false;

  constructor(
    host: Element,
    signal: AbortSignal,
    findTargets: () => Element[],
    near: (target: Element) => void,
  ) {
    const view = (this.#view = windowOf(host));
    this.#signal = signal;
    this.#findTargets = findTargets;
    const seen = (entries: IntersectionObserverEntry[]): void => {
      for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
        this.#told.add(target);
        this.#observer.unobserve(target);
        near(target);
      }
    };
    // With the document for its root, the margin counts in a frame too.
    this.#observer = new view.IntersectionObserver(seen, {
      root: view.document,
      rootMargin: REACH,
    });
    signal.addEventListener('abort', () => this.#observer.disconnect());
  }

  /** Call when there may be new targets. */
  refresh(): void {
    if (this.#isDue || (this.#view.navigator as Saving).connection?.saveData) return;
    this.#isDue = true;
    whenLoadedAndIdle(this.#view, () => {
      this.#isDue = false;
      this.#observer.disconnect();
      if (this.#signal.aborted) return;
      const targets = this.#findTargets().filter((target) => !this.#told.has(target));
      for (const target of spreadOf(targets, MAX_WATCHED)) this.#observer.observe(target);
    });
  }
}
