// Judging a table takes turns of reading and changing the layout. All tables take each turn together,
// so that the number of layouts does not grow with the number of tables.

/** Work that yields between its reads and its writes. It starts with a read. */
export type Turns = () => Generator<void, void>;

const due = /* @__PURE__ */ new Set<Turns>();

function runRound(): void {
  let running = [...due].map((turns) => turns());
  due.clear();
  while (running.length > 0) running = running.filter((each) => !each.next().done);
}

/** Runs the work before the next frame is drawn, and once however often it is asked for. */
export function inNextRound(turns: Turns): void {
  if (due.size === 0) requestAnimationFrame(runRound);
  due.add(turns);
}
