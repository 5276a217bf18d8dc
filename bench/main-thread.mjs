// The main thread's CPU time, which other programs on the machine disturb far less than the clock.
import { setTimeout as pause } from 'node:timers/promises';

const POLL_MS = 200;
/** A main thread that works less than this between two polls is at rest. */
const AT_REST_MS = 4;
const POLLS_AT_REST = 4;

/** Starts counting. `read` gives the totals since then, and `settle` gives them once the page is at rest. */
export async function watchMainThread(page) {
  const session = await page.createCDPSession();
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });

  async function read() {
    const { metrics } = await session.send('Performance.getMetrics');
    const metric = Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    return {
      time: (metric.TaskDuration - metric.DevToolsCommandDuration) * 1000,
      script: metric.ScriptDuration * 1000,
      style: metric.RecalcStyleDuration * 1000,
      layout: metric.LayoutDuration * 1000,
      styleCount: metric.RecalcStyleCount,
      layoutCount: metric.LayoutCount,
    };
  }

  async function settle() {
    let totals = await read();
    for (let quietPolls = 0; quietPolls < POLLS_AT_REST;) {
      await pause(POLL_MS);
      const before = totals;
      totals = await read();
      quietPolls = totals.time - before.time < AT_REST_MS ? quietPolls + 1 : 0;
    }
    return totals;
  }
  return { read, settle };
}
