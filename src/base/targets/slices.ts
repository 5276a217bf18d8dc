/** Does a short step of some work, and says whether more is left. */
export type Job = () => boolean;

// All elements share one budget, since they often start in the same task. That task has other work to do.
const SHARED_TASK_MS = 12;
// A frame may follow each task, and costs a pass over the page. So a task of our own is longer, though under 50 ms.
const OWN_TASK_MS = 20;
// On a huge page those frames come to take longer than the work. Once they are this far ahead, tasks grow to match them.
const GRACE_MS = 400;
const LONGEST_TASK_MS = 200;
const BATCH_SIZE = 250;

const jobs = /* @__PURE__ */ new Set<Job>();
let deadline: number | undefined;
/** Since the queue was last empty: how much longer its jobs have waited than they have run. */
let lagMs = 0;
let lastRun = 0;

/** Starts this task's budget if need be, and arranges for the next slice. */
export function openSlice(ownBudget = SHARED_TASK_MS): number {
  if (deadline === undefined) {
    deadline = performance.now() + ownBudget;
    // Unlike a timer, a message is not slowed down in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.onmessage = null;
      port1.close();
      deadline = undefined;
      lagMs = jobs.size > 0 ? lagMs + performance.now() - lastRun : 0;
      const budget = Math.max(OWN_TASK_MS, Math.min(lagMs - GRACE_MS, LONGEST_TASK_MS));
      if (jobs.size > 0) runJobs(budget);
    };
    port2.postMessage(null);
  }
  return deadline;
}

function step(job: Job): void {
  jobs.delete(job);
  if (job()) jobs.add(job);
}

function runJobs(budget?: number): void {
  const end = openSlice(budget);
  const began = performance.now();
  // A job that has more to do goes to the back, so the loop meets it again.
  for (const job of jobs) {
    if (performance.now() > end) break;
    step(job);
  }
  lastRun = performance.now();
  lagMs = Math.max(0, lagMs - (lastRun - began));
}

/** Starts a job in what is left of this task's budget, and spreads the rest over short tasks. */
export function runInSlices(job: Job): void {
  jobs.add(job);
  runJobs();
}

/** Works through a long list in short tasks, for as long as that `isWanted`. `done` is called at the end. */
export function forEachInSlices<Item>(
  items: Item[],
  work: (item: Item) => unknown,
  isWanted: () => boolean,
  done?: () => void,
): void {
  let next = 0;
  runInSlices(() => {
    if (!isWanted()) return false;
    items.slice(next, (next += BATCH_SIZE)).forEach((item) => work(item));
    if (next >= items.length) done?.();
    return next < items.length;
  });
}
