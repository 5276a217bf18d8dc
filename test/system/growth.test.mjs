// Counts of the browser's passes over the page. The times are in `npm run bench:growth`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { serve, visit } from './setup.mjs';

const server = await serve();
const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join('');

/** How often styles and layout were worked out, by when `served` matches `count` elements. */
async function passesFor(context, content, served, count, attributes = '') {
  server.pages['/page'] =
    `<!doctype html><html lang="en"><script src="/dist/browser/auto.js" data-scope="main" ${attributes} defer></script><main>${content}</main>`;
  const page = await visit(`${server.origin}/page`, (page) =>
    page.setViewport({ width: 320, height: 700 }),
  );
  context.after(() => page.close());
  await page.waitForFunction(
    (served, count) => document.querySelectorAll(served).length === count,
    { polling: 100 },
    served,
    count,
  );
  const { RecalcStyleCount: styles, LayoutCount: layouts } = await page.metrics();
  context.diagnostic(`${styles} styles, ${layouts} layouts`);
  return { styles, layouts };
}

for (const attribute of ['title', 'data-tooltip']) {
  test(`words with a ${attribute} share their style recalculations`, async (context) => {
    const words = repeat(1000, (i) => `<p><abbr ${attribute}="Term ${i}">T${i}</abbr></p>`);
    const { styles } = await passesFor(context, words, 'abbr[tabindex]', 1000);
    assert.ok(styles < 100, `${styles}`);
  });
}

test('every one of many off-site links gets its icon, in a few layouts', async (context) => {
  const links = repeat(3000, (i) => `<p><a href="https://source${i}.example/">Report</a></p>`);
  // The last batches hold nothing to serve.
  const own = repeat(400, () => `<p><a href="${server.origin}/about">About</a></p>`);
  const { layouts } = await passesFor(context, links + own, '[data-ue-icon]', 3000);
  assert.ok(layouts < 20, `${layouts}`);
});
