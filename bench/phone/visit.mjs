// A visitor with a phone, for the benchmark and the size guard.
import { readFileSync } from 'node:fs';
import { setTimeout as delay } from 'node:timers/promises';
import { PAGES } from './pages.mjs';

const PROBES = readFileSync(new URL('probes.js', import.meta.url), 'utf8');
const SCREEN = { width: 390, height: 844, deviceScaleFactor: 2, isMobile: true, hasTouch: true };
export const PATIENCE_MS = 30_000;

/** Gives `visit` a tab with a cache of its own. A page that throws fails the visit. */
export async function withPhone(browser, visit) {
  const context = await browser.createBrowserContext();
  try {
    const tab = await context.newPage();
    await tab.setViewport(SCREEN);
    const failure = new Promise((_, reject) => tab.on('pageerror', reject));
    return await Promise.race([visit(tab), failure]);
  } finally {
    await context.close();
  }
}

/** Puts the probes in the next page that the tab opens. `side` is "ours" or "peers". */
export const addProbes = (tab, name, side) =>
  tab.evaluateOnNewDocument(
    `${PROBES}\nwatchPage(...${JSON.stringify([name, side, PAGES[name].expected])})`,
  );

const inTime = (work) => Promise.race([work, delay(PATIENCE_MS, undefined, { ref: false })]);

export async function notReady(tab) {
  const missing = await tab.evaluate(() => window.probes.missing());
  return new Error(`${tab.url()} never got its ${missing}.`);
}

/** When the first frame with all that a visitor needs `began` and was `drawn`, in ms from navigation. */
export async function timeReady(tab) {
  const frame = await inTime(tab.evaluate(() => window.probes.ready));
  if (!frame) throw await notReady(tab);
  return frame;
}

/** Gives the page its first tap or key, and returns the ms until the right result is drawn. */
export async function timeAnswer(tab, name) {
  const { key } = PAGES[name].expected;
  const point = await tab.evaluate(() => window.probes.targetPoint());
  await tab.evaluate((type) => window.probes.timeAnswer(type), key ? 'keydown' : 'pointerdown');
  await tab.touchscreen.tap(...point);
  if (key) {
    await tab.waitForFunction(() => window.probes.targetHasFocus());
    await tab.keyboard.press(key);
  }
  const time = await inTime(tab.evaluate(() => window.probes.answer));
  if (time === undefined) throw new Error(`${tab.url()} never showed the right answer.`);
  return time;
}
