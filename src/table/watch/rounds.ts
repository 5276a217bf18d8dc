// Batches layout reads across tables, to avoid a reflow for each. A round runs the first step of every task,
// then the second step of every task, and so on, so all reads of a step share one reflow.

/**
 * A generator that alternates between steps that only read layout and steps that only change the page, with a `yield`
 * after each. Its first step reads. Where a step has nothing to do, yield anyway, to stay in phase with the other tasks.
 */
export type LayoutTask = () => Generator<void, void>;

const queue = /* @__PURE__ */ new Set<LayoutTask>();

function runRound(): void {
  let running = [...queue].map((task) => task());
  queue.clear();
  while (running.length > 0) running = running.filter((each) => !each.next().done);
}

/** Runs a task before the next frame is drawn. Pass the same function each time, and it runs only once. */
export function inNextRound(task: LayoutTask): void {
  if (queue.size === 0) requestAnimationFrame(runRound);
  queue.add(task);
}
