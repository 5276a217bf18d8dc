// The browser's requests for YouTube and Vimeo are answered here, and never leave the machine.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { serve, visit } from './setup.mjs';

const picture = (name) => `<img id="${name}" src="/demo/lake.svg" alt="${name}" width="200">`;
const GALLERY = `${picture('first')}<a href="https://youtu.be/aB3-_cdefgh?t=5">${picture('tube')}</a><a href="https://vimeo.com/123456">${picture('last')}</a>`;
const STAND_IN = '<!doctype html><button style="position:fixed;inset:0;width:100%">Play</button>';

async function open(context, content, { options = 'data-videos', headers = {} } = {}) {
  const server = await serve();
  const [hosts, files] = [[], []];
  server.intercept = (path, response) => {
    files.push(path);
    if (path === '/page') for (const name in headers) response.setHeader(name, headers[name]);
  };
  server.pages['/page'] = `<!doctype html><html lang="en"><title>Films</title>
    <script src="/dist/browser/lazy/auto.js" data-scope="main" data-use="pictures links" ${options} defer></script><main>${content}</main>`;
  const standIn = async (page) => {
    await page.setRequestInterception(true);
    page.on('request', (request) => {
      if (request.url().startsWith(server.origin)) return request.continue();
      hosts.push(request);
      return request.respond({ contentType: 'text/html', body: STAND_IN });
    });
  };
  const page = await visit(`${server.origin}/page`, standIn, { waitUntil: 'networkidle0' });
  page.setDefaultTimeout(8000);
  context.after(() => page.close());
  const part = (name) => page.waitForSelector(`>>> [part=${name}]`);
  const focusedPart = async () =>
    (await part('dialog')).evaluate((dialog) => dialog.getRootNode().activeElement?.part.value);
  return Object.assign(page, { hosts, files, part, focusedPart, origin: server.origin });
}

test('a host is asked only when its slide shows, and is told the page’s origin alone', async (context) => {
  const page = await open(context, GALLERY, { headers: { 'referrer-policy': 'same-origin' } });
  await page.click('#first');
  await page.part('picture');
  await page.waitForNetworkIdle({ idleTime: 200 });
  assert.deepEqual(page.hosts, []);
  await page.keyboard.press('ArrowRight');
  const { width, height } = await (await page.part('video')).boundingBox();
  assert.ok(Math.abs(width / height - 16 / 9) < 0.01 && width > 600);
  await page.waitForNetworkIdle({ idleTime: 200 });
  await page.keyboard.press('ArrowRight');
  await page.waitForNetworkIdle({ idleTime: 200 });
  assert.deepEqual(
    page.hosts.map((request) => [request.url().split('?')[0], request.headers().referer]),
    [
      ['https://www.youtube-nocookie.com/embed/aB3-_cdefgh', `${page.origin}/`],
      ['https://player.vimeo.com/video/123456', `${page.origin}/`],
    ],
  );
  assert.equal(page.frames().length, 2);
  assert.deepEqual(page.problems, []);
});

test('the controls are within reach from inside a host’s player', async (context) => {
  const page = await open(context, GALLERY);
  await page.click('#tube');
  const player = await page.part('video');
  await pause(600);
  await player.click();
  assert.equal(await page.focusedPart(), 'video');
  await page.keyboard.down('Shift');
  await page.keyboard.press('Tab');
  await page.keyboard.up('Shift');
  await pause(200);
  assert.equal(await page.focusedPart(), 'close');
  await player.click();
  await page.mouse.move(30, 200, { steps: 20 });
  await pause(200);
  await page.keyboard.press('Escape');
  await page.waitForSelector('>>> [part=dialog]', { hidden: true });
});

test('a player that the content policy forbids says so, and offers the link', async (context) => {
  const headers = {
    'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
  };
  const page = await open(context, GALLERY, { headers });
  await page.click('#last');
  await page.part('error');
  assert.equal(
    await (await page.part('link')).evaluate(({ href }) => href),
    'https://vimeo.com/123456',
  );
});

test('a popup’s dialog shows a short upright, and a channel as a page', async (context) => {
  const page = await open(
    context,
    '<safe-popup mode="dialog"><a id="short" href="https://www.youtube.com/shorts/aB3-_cdefgh">Short</a> <a id="channel" href="https://www.youtube.com/@trees">Channel</a></safe-popup>',
    { options: '' },
  );
  await page.click('#short');
  const { width, height, y } = await (await page.part('video')).boundingBox();
  assert.ok(Math.abs(width / height - 9 / 16) < 0.01 && height > 480 && y + height <= 600);
  await page.keyboard.press('Escape');
  await page.click('#channel');
  await page.part('frame');
});

test('a page without videos fetches none of their code', async (context) => {
  const page = await open(context, GALLERY, { options: '' });
  await page.click('#first');
  await page.part('picture');
  assert.deepEqual(
    page.files.filter((path) => /films/.test(path)),
    [],
  );
});
