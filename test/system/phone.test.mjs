// Real taps under phone emulation, on a page that a code listing makes wider than the screen.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { firstCells, serve, visit } from './setup.mjs';

const server = await serve();
const FILLER = '<p>Words about the wood, and how it grew.</p>'.repeat(30);
const VISIBLE = { visible: true };
const SHEET = '>>> [part=preview]';
server.intercept = (path, response) =>
  path === '/tall.svg' &&
  response
    .writeHead(200, { 'content-type': 'image/svg+xml' })
    .end(
      '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="4000"><path d="M0 0 900 4000" stroke="white"/></svg>',
    );

async function open(context, content, attributes = '') {
  server.pages['/phone'] =
    `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width,initial-scale=1">
    <script src="/dist/browser/lazy/auto.js" data-scope="main" ${attributes} data-use="sort tooltips footnotes responsive" defer></script>
    <main><pre>${'code '.repeat(30)}</pre>${FILLER}${content}${FILLER}<ol><li id="n1">The note, <i>in a few words</i> that fill a line or two.</ol></main>`;
  const page = await visit(
    `${server.origin}/phone`,
    (page) => page.setViewport({ width: 320, height: 568, isMobile: true, hasTouch: true }),
    { waitUntil: 'networkidle0' },
  );
  page.setDefaultTimeout(8000);
  context.after(() => page.close());
  return page;
}

/** An element's box, measured from the corner of the screen. */
const onScreen = async (page, selector) =>
  (await page.waitForSelector(selector, VISIBLE)).evaluate((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    const [left, top] = [x - window.visualViewport.offsetLeft, y - window.visualViewport.offsetTop];
    return { left, top, right: left + width, bottom: top + height, width, height };
  });

async function tap(page, selector, block) {
  if (block)
    await page.$eval(selector, (element, block) => element.scrollIntoView({ block }), block);
  await pause(150);
  const { left, top, width, height } = await onScreen(page, selector);
  await page.touchscreen.tap(left + width / 2, top + height / 2);
  await pause(250);
}

const assertOnScreen = ({ left, top, right, bottom }) =>
  assert.ok(
    left >= -1 && top >= -1 && right <= 321 && bottom <= 569,
    `${[left, top, right, bottom]}`,
  );

test('a footnote opens as a sheet that leaves its reference in view, and closes in three ways', async (context) => {
  const page = await open(context, '<p>Old<sup><a href="#n1">[1]</a></sup></p>');
  for (const close of [
    () => tap(page, '>>> [part=close]'),
    () => page.touchscreen.tap(250, 30),
    async ({ top }) => {
      await page.touchscreen.touchStart(150, top + 10);
      for (const distance of [40, 90]) await page.touchscreen.touchMove(150, top + distance);
      await page.touchscreen.touchEnd();
    },
  ]) {
    await tap(page, 'sup a', 'end');
    const [sheet, reference] = [await onScreen(page, SHEET), await onScreen(page, 'sup a')];
    assert.deepEqual(
      [sheet.left, sheet.right, sheet.bottom].map(Math.round).map(Math.abs),
      [0, 320, 568],
    );
    assert.ok(reference.top >= 0 && reference.bottom <= sheet.top);
    await close(sheet);
    await page.waitForSelector(SHEET, { hidden: true });
  }
});

for (const { place, roomBelow, edge, expected } of [
  { place: 'in the middle', roomBelow: 600, edge: 'bottom', expected: 568 },
  { place: 'on the last line', roomBelow: 0, edge: 'top', expected: 0 },
]) {
  test(`a reference ${place} of a very wide page gets its sheet at the ${edge}`, async (context) => {
    const page = await open(context, '<p id="text">Old<sup><a href="#n1">[1]</a></sup></p>');
    // So wide a page gets a layout viewport 2,272 px high. A page shorter than that can only be panned.
    await page.addStyleTag({
      content: `main > p:not(#text) { display: none } pre { width: 1280px } ol { position: absolute; top: 50px }
        #text { margin: ${roomBelow ? 900 : 2400}px 0 ${roomBelow}px }`,
    });
    await tap(page, 'sup a', 'end');
    const [sheet, reference] = [await onScreen(page, SHEET), await onScreen(page, 'sup a')];
    assert.equal(Math.abs(Math.round(sheet[edge])), expected);
    assertOnScreen(reference);
    assert.ok(reference.bottom <= sheet.top || reference.top >= sheet.bottom);
  });
}

test('a tip stays on the screen, and a tap on it closes it', async (context) => {
  const page = await open(
    context,
    '<p style="text-align:right"><abbr title="Site of Special Scientific Interest, as the register has it">SSSI</abbr></p>',
  );
  await tap(page, 'abbr', 'center');
  assertOnScreen(await onScreen(page, '>>> [part=tip]'));
  await tap(page, '>>> [part=tip]');
  assert.equal(await page.$('>>> [part=tip]'), null);
});

test('a tap shows only the theme’s tip, where it draws one on hover', async (context) => {
  const page = await open(
    context,
    '<style>abbr[title]:hover::after{content:attr(title);position:absolute}</style><p><abbr title="Long form">LF</abbr></p>',
  );
  await tap(page, 'abbr', 'center');
  assert.equal(await page.$('>>> [part=tip]'), null);
});

test('a tall picture’s dialog stays on the screen, zooms and pans, and keeps its background and caption', async (context) => {
  const page = await open(
    context,
    `<safe-popup mode="dialog"><figure style="background:rgb(10,10,30);color:white"><a id="open" href="/tall.svg"><img src="/tall.svg" alt="" width="40" height="40"></a>
    <figcaption>Growth, by <a href="/source">the survey</a></figcaption></figure></safe-popup>`,
  );
  const IMAGE = '>>> [part=image]';
  await tap(page, '#open', 'center');
  assertOnScreen(await onScreen(page, '>>> dialog'));
  assert.deepEqual(
    await page.$eval('>>> dialog', (dialog) => [
      dialog.querySelector('h2').textContent,
      dialog.querySelector('[part=caption] a').pathname,
      getComputedStyle(dialog.querySelector('img')).backgroundColor,
    ]),
    ['Growth, by the survey', '/source', 'rgb(10, 10, 30)'],
  );
  await tap(page, IMAGE);
  const before = await onScreen(page, IMAGE);
  assert.equal(before.width, 900);
  assertOnScreen(await onScreen(page, '>>> dialog'));
  await page.touchscreen.touchStart(200, 400);
  for (const step of [1, 2, 3]) await page.touchscreen.touchMove(200 - 30 * step, 400 - 30 * step);
  await page.touchscreen.touchEnd();
  await pause(200);
  assert.ok((await onScreen(page, IMAGE)).top < before.top);
  await (await page.$('>>> [part=zoom]')).press('Enter');
  assert.ok((await onScreen(page, IMAGE)).height < 568);
});

test('cards sort at a tap', async (context) => {
  const code = 'w'.repeat(40);
  const page = await open(
    context,
    `<table><thead><tr><th>Tree<th>Height<th>Code</thead><tr><td>Birch<td>20<td>${code}<tr><td>Ash<td>3<td>${code}</table>`,
    'data-layout="cards"',
  );
  await page.waitForSelector('[data-ue-layout=cards]');
  await tap(page, 'th:nth-child(2)', 'center');
  await page.waitForSelector('[aria-sort]');
  assert.equal(await firstCells(page), 'Ash Birch');
});

test('the tap that closes a sheet presses nothing, and the next one does', async (context) => {
  const page = await open(
    context,
    '<p><input type="checkbox"></p><p>Words</p><p>Old<sup><a href="#n1">[1]</a></sup></p>',
  );
  await tap(page, 'sup a', 'center');
  await page.waitForSelector(SHEET);
  await tap(page, 'input');
  assert.deepEqual([await page.$(SHEET), await page.$(':checked')], [null, null]);
  await tap(page, 'input');
  assert.ok(await page.$(':checked'));
});

test('a sheet closes for the browser’s close request, which Back is on Android', async (context) => {
  const page = await open(context, '<p>Old<sup><a href="#n1">[1]</a></sup></p>');
  // On a desktop that request is Escape. Stopping the key leaves only the request to be heard.
  await page.evaluate(() =>
    addEventListener('keydown', (event) => event.stopImmediatePropagation(), true),
  );
  await tap(page, 'sup a', 'center');
  await page.waitForSelector(SHEET);
  await page.keyboard.press('Escape');
  await page.waitForSelector(SHEET, { hidden: true });
});

test('the include fetches the link marks only for data-mark, and passes on data-trigger', async (context) => {
  const content =
    '<p><a href="/a.pdf">Report</a> <abbr title="Long form">LF</abbr> <a href="https://other.example/">Site</a></p>';
  const hasMarkCode = (page) =>
    page.evaluate(() =>
      performance.getEntriesByType('resource').some(({ name }) => /mark-links/.test(name)),
    );
  assert.equal(await hasMarkCode(await open(context, content, 'data-use="links"')), false);
  const page = await open(
    context,
    content,
    'data-use="links tooltips" data-mark="files" data-trigger="click"',
  );
  await page.waitForSelector('[data-ue-label=PDF]');
  assert.equal(await hasMarkCode(page), true);
  await tap(page, 'abbr', 'center');
  await page.waitForSelector('abbr[aria-expanded=true]');
});
