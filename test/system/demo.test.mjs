import assert from 'node:assert/strict';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { browser, firstCells, serve, visit } from './setup.mjs';

const { origin } = await serve();
const textOf = (page, selector) => page.$eval(selector, (node) => node.textContent);

for (const theme of ['light', 'dark']) {
  test(`the demo sorts, and passes axe in the ${theme} theme`, async () => {
    const page = await visit(`${origin}/demo/`);
    await page.select('#theme', theme);
    await page.click('th:nth-child(2)');
    assert.equal(await firstCells(page), 'hazel alder Juniper Érable Birch');
    await page.addScriptTag({ url: '/node_modules/axe-core/axe.min.js' });
    const { violations } = await page.evaluate(() => window.axe.run());
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${id} ${nodes[0].html}`),
      [],
    );
    assert.deepEqual(page.problems, []);
  });
}

for (const isScripted of [true, false]) {
  test(`the demo fits 320 px and stays offline, with script ${isScripted ? 'on' : 'off'}`, async () => {
    for (const path of ['', 'big.html', 'survey.html']) {
      const hosts = new Set();
      const page = await visit(`${origin}/demo/${path}`, async (page) => {
        page.on('request', (request) => hosts.add(new URL(request.url()).origin));
        await page.setJavaScriptEnabled(isScripted);
        await page.setViewport({ width: 320, height: 600 });
      });
      assert.equal(await page.$eval('html', (root) => root.scrollWidth), 320, path);
      assert.deepEqual(
        [...hosts].filter((host) => host !== 'null'),
        [origin],
      );
      await page.close();
    }
  });
}

test('a pasted table gets its verdict, and its kinds named', async () => {
  const page = await visit(`${origin}/demo/`);
  await page
    .locator('textarea')
    .fill('<table><tr><th>A<th>B<tr><td>IV<td>$5<tr><td>XII<td>$7</table>');
  await page.waitForFunction(
    () => document.querySelector('#kinds').textContent === 'A: roman · B: currency',
  );
  await page.locator('textarea').fill('<table><tr><td>Born<td>1950<tr><td>Died<td>2001</table>');
  await page.waitForFunction(() =>
    document.querySelector('#verdict').textContent.startsWith('Left alone. '),
  );
  await page.mouse.move(40, 40);
  assert.match(await textOf(page, '#cursor'), /^40 × \d+$/);
});

for (const [where, url] of [
  ['a server', `${origin}/demo/`],
  ['a file', pathToFileURL('demo/index.html').href],
]) {
  test(`the survey posts its answer back, from ${where}`, async () => {
    const page = await visit(url);
    await page.click('a[href="survey.html"]');
    const popup = await (
      await browser.waitForTarget(
        (target) => target.opener() === page.target() && target.url().endsWith('survey.html'),
      )
    ).page();
    await popup.waitForFunction(() => document.readyState === 'complete');
    // The window may close before the click is acknowledged.
    await popup.click('button').catch(() => {});
    await page.bringToFront();
    await page.waitForFunction(() =>
      document.querySelector('#answer').textContent.includes('Good'),
    );
    assert.equal(await textOf(page, '#answer'), 'You answered: Good.');
  });
}
