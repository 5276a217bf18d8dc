import { warn } from '../element/warn.js';

// Far more than any page needs, and still over in a moment.
const MAX_WRITES_IN_TASK = 200;
const MAX_REPEATS = 50;
// A script that undoes our work in every frame leaves no gap as long as this.
const QUIET_MS = 100;

interface Tally {
  task: number;
  writesInTask: number;
  lastWrite?: string;
  lastTime: number;
  repeats: number;
}

let task = 0;
let isCounting = false;

/** A number that stays the same until the browser has had a turn. */
function currentTask(): number {
  if (!isCounting) {
    isCounting = true;
    setTimeout(() => {
      isCounting = false;
      task++;
    });
  }
  return task;
}

/** Notices when another script keeps answering our changes to an element, so that we can give way. */
export class LoopGuard {
  readonly #host: Element;
  readonly #tallies = new WeakMap<Element, Tally>();
  readonly #abandoned = new WeakSet<Element>();

  constructor(host: Element) {
    this.#host = host;
  }

  hasAbandoned(target: Element): boolean {
    return this.#abandoned.has(target);
  }

  /** Counts one answer of ours to a change. `write` describes it, if repeats of it can be told. */
  count(target: Element, write?: string): void {
    const before = this.#tallies.get(target);
    const now = performance.now();
    const task = currentTask();
    const isRepeat = !!write && write === before?.lastWrite && now - before.lastTime < QUIET_MS;
    const tally = {
      task,
      writesInTask: before?.task === task ? before.writesInTask + 1 : 1,
      lastWrite: write,
      lastTime: now,
      repeats: isRepeat ? before.repeats + 1 : 0,
    };
    this.#tallies.set(target, tally);
    if (tally.writesInTask <= MAX_WRITES_IN_TASK && tally.repeats <= MAX_REPEATS) return;

    this.#abandoned.add(target);
    warn(
      this.#host,
      'Another script keeps changing this element in answer to us, so it is now left alone. Keep one of the two away from it.',
      target,
    );
  }
}
