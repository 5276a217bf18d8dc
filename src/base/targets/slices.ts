/** Does a short step of some work, and says whether more is left. */
export type Job = () => boolean;

// All elements share one budget, since they often start in the same task. That task has other work to do.
const SHARED_TASK_MS = 12;
// A frame may follow each task, and costs a pass over the page. So a task of our own is longer, though under 50 ms.
const OWN_TASK_MS = 20;
const BATCH_SIZE = 250;

const jobs = /* @__PURE__ */ new Set<Job>();
let deadline: number | undefined;

/** Starts this task's budget if need be, and arranges for the next slice. */
export function openSlice(budget = SHARED_TASK_MS): number {
  if (deadline === undefined) {
    deadline = performance.now() + budget;
    // Unlike a timer, a message is not slowed down in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.onmessage = null;
      port1.close();
      deadline = undefined;
      if (jobs.size > 0) runJobs(OWN_TASK_MS);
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
  // A job that has more to do goes to the back, so the loop meets it again.
  for (const job of jobs) {
    if (performance.now() > end) return;
    step(job);
  }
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
