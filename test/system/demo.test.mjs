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
    await page.click('#tables th:nth-child(2)');
    assert.equal(await firstCells(page, '#tables table'), 'hazel alder Juniper Érable Birch');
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

/** What the paste box makes of what is pasted: its verdict, the kinds, and the rows. */
async function paste(page, contents) {
  await page.bringToFront();
  await page.evaluate((contents) => {
    document.querySelector('#verdict').textContent = '';
    return navigator.clipboard.write([new ClipboardItem(contents)]);
  }, contents);
  await page.$eval('textarea', (box) => (box.focus(), box.select()));
  await page.keyboard.press('v', { commands: ['Paste'] });
  await page.waitForSelector('#verdict:not(:empty)');
  const rows = await page.$$eval('#pasted tr', (rows) =>
    rows.map(({ cells }) =>
      [...cells].map((cell) => cell.innerText.replaceAll('\u2060', '').trim()).join('|'),
    ),
  );
  return { verdict: await textOf(page, '#verdict'), kinds: await textOf(page, '#kinds'), rows };
}

async function pasteBox(context) {
  await browser
    .defaultBrowserContext()
    .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const page = await visit(`${origin}/demo/`);
  context.after(() => page.close());
  await page.waitForSelector('#kinds:not(:empty)');
  return page;
}

test('the paste box reads separated text as a spreadsheet would', async (context) => {
  const page = await pasteBox(context);
  const PLAIN = 'Item: text · Price: currency';
  for (const [text, kinds, row] of [
    [
      'Item\tPrice\r\n"Tea\nwith ""milk"""\t£2\r\nJam\t£10\r\nOil\t£5\r\n',
      PLAIN,
      'Tea\nwith "milk"|£2',
    ],
    ['Prices, 2024\t\n\t\nItem\tPrice\nTea\t£2\nJam\t£10\nOil\t£5', PLAIN, 'Tea|£2'],
    [
      'Our prices\nItem,Price\n"Tea, green","£1,200"\nJam,£10\n12" pan,£5',
      PLAIN,
      'Tea, green|£1,200',
    ],
    ['sep=;\nItem;Price\nTea, green;2,50 €\nJam;10,00 €\nOil;5,25 €', PLAIN, 'Tea, green|2,50 €'],
    ['```\n| Item | Price |\n|---|--:|\n| Tea | £2 |\n| Jam | £10 |', PLAIN, 'Tea|£2'],
    ['Item   Price\nGreen tea   £2\nJam   £10\nOil   £5', PLAIN, 'Green tea|£2'],
    ['Price\n£1,200\n£3,400\n£5,000', '', '£1,200'],
  ]) {
    const result = await paste(page, { 'text/plain': text });
    assert.equal(result.kinds, kinds, text);
    assert.ok(result.rows.includes(row), result.rows.join('\n'));
  }
});

test('the paste box prefers the clipboard’s markup, and keeps what steers sorting', async (context) => {
  const page = await pasteBox(context);
  const { verdict } = await paste(page, {
    'text/plain': 'Not this',
    'text/html': `<table><tr><td colspan="2">Jobs<tr><td style="font-weight:700">Job<td style="font-weight:700" data-sort-order="Soon, Later, Never">When
      <tr><td>Dig<td>Never<tr><td>Mow<img src="/missing.png" onerror="document.title=''"><td>Soon<tr><td>Sow<td>Later</table>`,
  });
  assert.match(verdict, /^Taken for data/);
  await page.click('#pasted [data-sort-order]');
  await page.waitForSelector('#pasted [aria-sort]');
  assert.equal(await firstCells(page, '#pasted table'), 'Jobs Job Mow Sow Dig');
  assert.equal(await page.$('#pasted :is([src],[onerror])'), null);
});

test('the demo’s search has page sizes and a download, and is remembered', async (context) => {
  const page = await visit(`${origin}/demo/`);
  context.after(() => page.close());
  for (const part of ['page-size', 'download'])
    await page.waitForSelector(`#search >>> [part~=${part}]`);
  await page.locator('#search >>> [part~=field]').fill('ecole');
  const shownCount = () =>
    [...document.querySelectorAll('#search tbody tr')].filter((row) => row.checkVisibility())
      .length === 1;
  await page.waitForFunction(shownCount);
  await page.waitForFunction(() => Object.values(sessionStorage).join().includes('ecole'));
  await page.reload();
  await page.waitForFunction(shownCount);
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

test('the switch shows the article before and after', async () => {
  const page = await visit(`${origin}/demo/`);
  await page.locator('.story th:nth-child(3)').click();
  await page.waitForSelector('.story [aria-sort]');
  assert.match(await firstCells(page), /^Pond and Hide Dawn Chorus/);
  await page.click('#enhanced');
  await page.waitForSelector('.story :is(button, [target])', { hidden: true });
  assert.match(await firstCells(page), /^Bluebell Ride The Old Boundary/);
  await page.click('#enhanced');
  await page.waitForSelector('.story button');
});

test('the form writes the line of the include, and Copy copies it', async () => {
  await browser
    .defaultBrowserContext()
    .overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  const page = await visit(`${origin}/demo/`);
  await page.locator('[name=scope]').fill('>');
  assert.match(await textOf(page, '#include-problem'), /CSS selector/);
  await page.locator('[name=scope]').fill('[role="main"]');
  await page.click('[value=search]');
  await page.click('#include button');
  await page.waitForSelector('::-p-text(Copied)');
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    '<script src="/unobtrusive/auto.js" data-scope="[role=&quot;main&quot;]" data-use="sort search tooltips links" defer></script>',
  );
});

test('the form offers the options of the features that are ticked', async (context) => {
  const page = await visit(`${origin}/demo/`);
  context.after(() => page.close());
  await page.click('[value=search]');
  for (const word of ['sort', 'search']) await page.click(`[data-feature=${word}] summary`);
  await page.click('[value=resettable]');
  await page.select('[data-feature=sort] [aria-label$=data-remember]', 'url');
  await page.type('[aria-label$=data-page-size]', '25');
  assert.match(
    await textOf(page, '#include-line'),
    / data-resettable data-remember="url" data-page-size="25"><\/script>$/,
  );
  await page.click('[value=search]');
  assert.match(await textOf(page, '#include-line'), / data-remember="url" defer><\/script>$/);
});
