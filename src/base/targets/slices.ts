/** Does a short step of some work, and says whether more is left. */
export type Job = () => boolean;

// All elements share one budget, since they often start in the same task.
const BUDGET_MS = 12;

const jobs = /* @__PURE__ */ new Set<Job>();
let deadline: number | undefined;

/** Starts this task's budget if need be, and arranges for the next slice. */
function openSlice(): number {
  if (deadline === undefined) {
    deadline = performance.now() + BUDGET_MS;
    // Unlike a timer, a message is not slowed down in a background tab.
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.onmessage = null;
      port1.close();
      deadline = undefined;
      if (jobs.size > 0) runJobs();
    };
    port2.postMessage(null);
  }
  return deadline;
}

function step(job: Job): void {
  jobs.delete(job);
  if (job()) jobs.add(job);
}

function runJobs(): void {
  const end = openSlice();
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
