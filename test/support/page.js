import { waitUntil } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';

export const pause = (milliseconds = 0) =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
export const until = (condition, message = `${condition}`) =>
  waitUntil(condition, message, { timeout: 10_000, interval: 15 });

const cleanups = [];
export const afterTest = (cleanup) => cleanups.push(cleanup);

/** The console warnings of the running test. */
export const warnings = [];
console.warn = (message) => warnings.push(message);

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  await pause();
  warnings.length = 0;
  scrollTo(0, 0);
});

/** Puts markup on the page, lets the elements start, and gives a `querySelector` for it. */
export async function mount(html, lang = 'en') {
  const root = document.createElement('div');
  root.lang = lang;
  root.innerHTML = html;
  document.body.append(root);
  afterTest(() => root.remove());
  await pause();
  return Object.assign((selector) => root.querySelector(selector), {
    root,
    all: (selector) => [...root.querySelectorAll(selector)],
  });
}

/** The events of a type that reach `target` during the test. */
export function record(type, target = document, handler) {
  const events = [];
  const listener = (event) => {
    events.push(event);
    handler?.(event);
  };
  target.addEventListener(type, listener);
  afterTest(() => target.removeEventListener(type, listener));
  return events;
}

export const cancel = (type) => record(type, document, (event) => event.preventDefault());

/** The address of a page made of `chunks` (strings or byte arrays), sent with pauses between. */
export const serve = (chunks, headers) =>
  executeServerCommand('page', { chunks: [chunks].flat(), headers });

/** The test server under its other name, which is another origin. */
export const otherOrigin = `http://localhost:${location.port}`;

/** Loads an address in a frame at the top left of the page. */
export async function openFrame(src, { width = 600, ...attributes } = {}) {
  const iframe = Object.assign(document.createElement('iframe'), {
    src,
    title: 'Test',
    ...attributes,
  });
  iframe.style.cssText = `position:fixed;top:0;left:0;width:${width}px;height:400px;border:0;background:white`;
  document.body.append(iframe);
  afterTest(() => iframe.remove());
  await new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
  await pause(20);
  return iframe;
}
