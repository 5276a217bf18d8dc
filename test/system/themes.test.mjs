// Wide tables on a phone, under themes. Colours are judged by what is on the screen.
import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { serve, visit } from './setup.mjs';

const server = await serve();
const NAMES = ['Oak Trust', 'Birch Hall', 'Elm Choir', 'Fir School'];
const grant = (_, y) =>
  `<tr><td>${NAMES[y % 4]} ${y}<td>G-${y}<td>${['Leeds', 'York'][y % 2]}<td>${['Sport', 'Music', 'Art'][y % 3]}<td>${y + 1} Mar 2024<td>£10,${100 + y}.00<td>£${900 + y}.00<td>${y % 4 ? 'Open' : 'Closed'}<td>A new roof`;
const GRANTS = `<thead><tr><th>Name<th>Ref<th>Town<th>Kind<th>Awarded<th>Amount<th>Paid<th>Status<th>Purpose</thead>
  <tbody>${Array.from({ length: 30 }, grant).join('')}`;
const BOOTSTRAP =
  '<link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.min.css">';

async function open(context, head, settings, classes = '') {
  const page = await visit('about:blank', (page) => page.setViewport({ width: 375, height: 740 }));
  context.after(() => page.close());
  page.scripts = [];
  page.on('request', (request) => page.scripts.push(request.url()));
  server.pages['/theme'] = `<!doctype html><html lang="en"><title>Grants</title>${head}
    <script src="/dist/browser/lazy/auto.js" data-scope="main" ${settings}></script>
    <main class="container"><div class="table-responsive"><table class="${classes}">${GRANTS}</table></div></main>`;
  await page.goto(`${server.origin}/theme`, { waitUntil: 'networkidle0' });
  return page;
}

/** The pixels inside the sticky cell of a row, less its borders. */
async function stickyPixels(page, row) {
  const { y, width, height } = await (await page.$(`${row} > :first-child`)).boundingBox();
  const { x } = await (await page.$('table')).boundingBox();
  const clip = { x: x + 4, y: y + 3, width: width - 8, height: height - 6 };
  const picture = await page.screenshot({ clip, encoding: 'base64', captureBeyondViewport: false });
  return page.evaluate(async (picture) => {
    const image = Object.assign(new Image(), { src: `data:image/png;base64,${picture}` });
    await image.decode();
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
    context.drawImage(image, 0, 0);
    return [...context.getImageData(0, 0, image.width, image.height).data];
  }, picture);
}

async function scroll(page, left) {
  await page.$eval('table', (table, left) => (table.scrollLeft = left), left);
  await pause(300);
}

const style = (rules) =>
  `<style>table{border-collapse:collapse} td,th{padding:8px;border:1px solid #999;white-space:nowrap} ${rules}</style>`;

for (const [name, head, classes] of [
  ['Bootstrap', BOOTSTRAP, 'table table-striped table-hover table-bordered'],
  ['Bootstrap’s dark table', BOOTSTRAP, 'table table-dark table-hover'],
  [
    'a gradient and a dark hover',
    style(
      'thead{background:linear-gradient(#dfe,#9dc)} tbody tr:hover{background:#024;color:#fff}',
    ),
  ],
  [
    'tinted stripes on a dark page',
    style('body{background:#123;color:#fff} tr:nth-child(odd){background:#fff3}'),
  ],
]) {
  test(`a sticky cell looks the same when scrolled, under ${name}`, async (context) => {
    const page = await open(context, head, 'data-use="responsive" data-sticky-column', classes);
    await page.hover('tbody tr:nth-child(2) td');
    for (const row of ['thead tr', 'tbody tr:first-child', 'tbody tr:nth-child(2)']) {
      await scroll(page, 0);
      const before = await stickyPixels(page, row);
      await scroll(page, 150);
      const after = await stickyPixels(page, row);
      // Text may be smoothed otherwise in a layer of its own, so this goes by the mean, and by the line above the text.
      const mean = (pixels) => pixels.reduce((sum, value) => sum + value) / pixels.length;
      assert.ok(Math.abs(mean(before) - mean(after)) < 1.5, row);
      const changed = before.slice(0, 300).filter((value, i) => Math.abs(value - after[i]) > 3);
      // A translucent row has a gap of one pixel for each of the two borders that are under the cell.
      assert.ok(changed.length <= (name.startsWith('tinted') ? 2 * 3 : 0), `${row} ${changed}`);
    }
    assert.equal(await page.$eval('table', ({ scrollLeft }) => scrollLeft), 150);
    assert.ok(!page.problems.length);
  });
}

test('under Bootstrap, two cards of nine columns are in view, below a line of headers', async (context) => {
  const page = await open(
    context,
    BOOTSTRAP,
    'data-use="sort responsive" data-layout="cards"',
    'table',
  );
  const [first, second] = await page.$$eval('tbody tr', (rows) =>
    rows.map((row) => row.getBoundingClientRect().toJSON()),
  );
  assert.ok(first.top < 70 && second.bottom - first.top < 540);
  assert.equal(await page.$eval('html', (root) => root.scrollWidth), 375);
});

test('a table scrolls if the code for its cards does not arrive', async (context) => {
  server.intercept = async (path, response) => {
    const isCards =
      path.endsWith('.js') && (await readFile(`.${path}`, 'utf8')).includes('--ue-tracks');
    return isCards && response.writeHead(404).end();
  };
  context.after(() => delete server.intercept);
  const page = await open(context, '', 'data-use="responsive" data-layout="cards"');
  await page.waitForSelector('[data-ue-layout=scroll]');
  assert.match(page.problems.join(), /did not load/);
});

test('the code for cards and for sticky columns is fetched only where each is asked for', async (context) => {
  const fetches = async (settings) => {
    const { scripts } = await open(context, '', `data-use="responsive" ${settings}`);
    const texts = await Promise.all(
      scripts.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).text()),
    );
    return ['--ue-tracks', '--ue-clip'].map((word) => texts.some((text) => text.includes(word)));
  };
  assert.deepEqual(await fetches(''), [false, false]);
  assert.deepEqual(await fetches('data-layout="cards"'), [true, false]);
  assert.deepEqual(await fetches('data-sticky-column'), [false, true]);
});
