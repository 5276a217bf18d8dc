// What the lazy include fetches for the phone benchmark's pages. The order of events decides what
// counts, and not their speed, so a slow machine gives the same figures.
import { readFileSync } from 'node:fs';
import { html, includeTag, PAGES, PICTURES } from '../bench/phone/pages.mjs';
import { addProbes, notReady, PATIENCE_MS, timeAnswer, withPhone } from '../bench/phone/visit.mjs';
import { launch, serveFolder } from './browser.mjs';
import { gzippedSize } from './lazy-pages.mjs';

const FOLDER = 'dist/browser';
const QUIET_TURNS = 6;
const TURN_MS = 50;

const pathOf = (request) => new URL(request.url()).pathname;
const sizeOf = (path) => gzippedSize(readFileSync(FOLDER + path));
const idle = (tab, afterMs) =>
  tab.evaluate(
    (ms) => new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), ms)),
    afterMs,
  );

/** Holds the requests for code in the browser, since over HTTP/1.1 a server sees only six at a time. */
class Gate {
  /** The paths that have been let through. */
  passed = new Set();
  held = [];
  underWay = new Set();
  asked = 0;
  #isOpen = false;
  #tab;

  constructor(tab) {
    this.#tab = tab;
    tab.on('request', (request) => {
      if (!/\.(js|css)$/.test(pathOf(request))) return request.continue();
      this.asked++;
      if (this.#isOpen) this.#pass(request);
      else this.held.push(request);
    });
    for (const end of ['requestfinished', 'requestfailed'])
      tab.on(end, (request) => this.underWay.delete(request));
  }

  /**
   * Lets one wave through, a file at a time, since the order of arrival can change what is asked
   * for next. The smallest comes first, as on a slow line.
   */
  async release() {
    const wave = this.held.splice(0).sort((a, b) => sizeOf(pathOf(a)) - sizeOf(pathOf(b)));
    for (const request of wave) {
      this.#pass(request);
      while (this.underWay.has(request)) await idle(this.#tab, 0);
      await idle(this.#tab, 0);
    }
  }

  async open() {
    await this.release();
    this.#isOpen = true;
    for (const request of this.held.splice(0)) this.#pass(request);
  }

  get kB() {
    return [...this.passed].reduce((sum, path) => sum + sizeOf(path), 0);
  }

  #pass(request) {
    this.passed.add(pathOf(request));
    this.underWay.add(request);
    void request.continue();
  }
}

/** Waits until the page has been idle several times running, with no request made or under way. */
async function quiet(tab, gate) {
  for (let turns = 0; turns < QUIET_TURNS;) {
    const { asked } = gate;
    const wasLoading = gate.underWay.size > 0;
    await idle(tab, TURN_MS);
    turns = wasLoading || gate.asked > asked ? 0 : turns + 1;
  }
}

async function weigh(tab, url, name) {
  await addProbes(tab, name, 'ours');
  await tab.setRequestInterception(true);
  const gate = new Gate(tab);
  // With its script held, the page fires no event of loading to wait for.
  await tab.goto(url, { waitUntil: [] });
  await tab.waitForSelector('main');

  let roundTrips = 0;
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    await quiet(tab, gate);
    if (!(await tab.evaluate(() => window.probes.missing()))) break;
    if (Date.now() > deadline) throw await notReady(tab);
    if (gate.held.length > 0) roundTrips++;
    await gate.release();
  }
  const byReady = gate.kB;

  await gate.open();
  await tab.waitForFunction(() => document.readyState === 'complete');
  await quiet(tab, gate);
  await timeAnswer(tab, name);
  await quiet(tab, gate);
  return { byReady, roundTrips, inAll: gate.kB, files: gate.passed.size };
}

/** For each page: the gzipped kB and round trips by ready, and the kB and files after its first answer. */
export async function weighPages() {
  const [browser, server] = await Promise.all([launch(), serveFolder(FOLDER)]);
  Object.assign(server.pages, PICTURES);
  const weights = {};
  try {
    for (const [name, page] of Object.entries(PAGES)) {
      server.pages[`/${name}`] = html(page, includeTag(page));
      weights[name] = await withPhone(browser, (tab) =>
        weigh(tab, `${server.origin}/${name}`, name),
      );
    }
  } finally {
    await browser.close();
    server.close();
  }
  return weights;
}
