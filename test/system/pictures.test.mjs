// The picture viewer from the lazy include, under real fingers on an emulated phone.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pictureAt } from '../support/server/pictures.mjs';
import { serve, visit } from './setup.mjs';

const server = await serve();
const POLICY = "default-src 'self'; require-trusted-types-for 'script'";
const PICTURES = ['Oak', 'Ash', 'Yew']
  .map((name) => `<p><img alt="${name}" src="/pictures/${name}-1600x1200.png" width="280"></p>`)
  .join('');
let isCodeRefused = false;
server.intercept = (path, response) => {
  if (isCodeRefused && path.includes('/view-pictures-')) return response.writeHead(404).end();
  const picture = pictureAt(path);
  return picture && response.writeHead(200, { 'content-type': 'image/png' }).end(picture);
};

async function load(context, content, attributes = '') {
  server.pages['/gallery'] =
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width,initial-scale=1">
    <meta http-equiv="content-security-policy" content="${POLICY}">
    <script src="/dist/browser/lazy/auto.js" data-scope="main" data-use="pictures" ${attributes} defer></script><main>${content}</main>`;
  const scripts = [];
  const page = await visit(
    `${server.origin}/gallery`,
    async (page) => {
      page.on('request', (request) => scripts.push(request.url()));
      await page.setViewport({ width: 320, height: 568, isMobile: true, hasTouch: true });
      await page.evaluateOnNewDocument(() =>
        addEventListener('securitypolicyviolation', (event) => console.warn(event.blockedURI)),
      );
    },
    { waitUntil: 'networkidle0' },
  );
  page.setDefaultTimeout(8000);
  context.after(() => page.close());
  const session = await page.createCDPSession();
  const touch = (type, points) =>
    session.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: points.map(([x, y], id) => ({ x, y, id })),
    });
  return Object.assign(page, {
    hasFetched: (name) => scripts.some((url) => url.includes(name)),
    /** Moves each finger from the first pair of its numbers to the second. */
    async stroke(...fingers) {
      for (let step = 0; step <= 5; step++) {
        const between = (from, to) => from + ((to - from) * step) / 5;
        const points = fingers.map(([x, y, toX, toY]) => [between(x, toX), between(y, toY)]);
        await touch(step ? 'touchMove' : 'touchStart', points);
      }
      await touch('touchEnd', []);
      await pause(400);
    },
    async taps(count, x, y) {
      const types = Array(count).fill(['touchStart', 'touchEnd']).flat();
      // Sent together, so that a busy machine can't draw them apart.
      await Promise.all(types.map((type) => touch(type, type === 'touchEnd' ? [] : [[x, y]])));
      await pause(600);
    },
    shown: async () =>
      (await page.waitForSelector('>>> :is([part=picture],[part=image])')).evaluate((picture) => ({
        ...picture.getBoundingClientRect().toJSON(),
        alt: picture.alt,
      })),
  });
}

test('a swipe moves through the gallery, and a swipe down closes it', async (context) => {
  const page = await load(context, PICTURES);
  await page.taps(1, 100, 100);
  assert.equal((await page.shown()).width, 320);
  await page.stroke([260, 280, 60, 290]);
  assert.equal((await page.shown()).alt, 'Ash');
  await page.stroke([100, 280, 120, 280]);
  assert.deepEqual([(await page.shown()).alt, (await page.shown()).x], ['Ash', 0]);
  await page.stroke([160, 250, 165, 420]);
  assert.equal(await page.$('>>> dialog'), null);
  assert.deepEqual(await page.evaluate(() => [document.activeElement.alt, scrollY]), ['Ash', 0]);
  assert.deepEqual(page.problems, []);
});

test('a pinch zooms about the fingers, and then a swipe pans', async (context) => {
  const page = await load(context, PICTURES);
  await page.taps(1, 100, 100);
  await page.shown();
  await page.stroke([80, 284, 40, 284], [120, 284, 160, 284]);
  const zoomed = await page.shown();
  assert.ok(Math.abs(zoomed.width - 960) < 10, `${zoomed.width}`);
  assert.ok(Math.abs((100 - zoomed.x) / zoomed.width - 100 / 320) < 0.02, `${zoomed.x}`);
  await page.stroke([260, 200, 160, 280]);
  const panned = await page.shown();
  assert.ok(panned.x <= zoomed.x - 99 && panned.alt === 'Oak');
  await page.stroke([20, 284, 150, 284], [300, 284, 170, 284]);
  assert.equal((await page.shown()).width, 320);
  assert.equal(await page.evaluate(() => visualViewport.scale), 1);
});

test('a double tap opens it once, then zooms in, and then out', async (context) => {
  const page = await load(context, PICTURES);
  const widths = [];
  for (const y of [200, 280, 280]) {
    await page.taps(2, 160, y);
    widths.push(Math.round((await page.shown()).width));
  }
  assert.deepEqual(widths, [320, 1600, 320]);
});

test('the include passes on data-single', async (context) => {
  const page = await load(context, PICTURES, 'data-single');
  await page.taps(1, 100, 100);
  await page.shown();
  assert.equal(await page.$('>>> [part=next]'), null);
});

test('a drawing and its caption show under the strict content policy', async (context) => {
  const page = await load(
    context,
    '<figure><svg viewBox="0 0 1200 900" width="240"><rect width="1200" height="900" fill="teal"/></svg><figcaption><math><mi>x</mi></math></figcaption></figure>',
  );
  await page.taps(1, 100, 100);
  assert.deepEqual([(await page.shown()).width, page.problems], [320, []]);
});

test('a page with no pictures fetches none of it', async (context) => {
  assert.equal((await load(context, '<p>Words</p>')).hasFetched('picture-viewer'), false);
});

test('a picture’s link is followed if the viewer’s code can’t be had', async (context) => {
  isCodeRefused = true;
  context.after(() => (isCodeRefused = false));
  const page = await load(context, `<a href="/pictures/900x900.png">${PICTURES}</a>`);
  await Promise.all([page.waitForNavigation(), page.touchscreen.tap(100, 100)]);
  assert.match(page.url(), /900x900/);
});

test('a popup’s picture takes the whole screen, under a title that can be read', async (context) => {
  const page = await load(
    context,
    '<safe-popup mode="dialog"><a href="/pictures/1600x1200.png">Harvest at the old mill</a></safe-popup>',
  );
  await page.taps(2, 40, 16);
  assert.equal((await page.shown()).width, 320);
  const isWhole = (title) =>
    title.scrollHeight <= title.clientHeight && title.scrollWidth <= title.clientWidth;
  assert.ok(await page.$eval('>>> [part=title]', isWhole));
});
