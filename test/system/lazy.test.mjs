import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { CONTENTS, lazyPage, saveData } from '../../scripts/lazy-pages.mjs';
import { firstCells, serve, visit } from './setup.mjs';

const FULL = CONTENTS['prose and a table'];
const DIALOG =
  '<safe-popup mode="dialog"><a id="open" href="#terms">Terms</a></safe-popup><p id="terms">Be kind.</p>';
const HEIGHT = 'th:nth-child(2)';

/**
 * A page whose `fetched` lists the lazy files by their plain names. `intercept` gets such a name too.
 * Unless it `fetchesAhead`, its visitor has Save-Data on, so that input comes before its code.
 */
async function open(
  context,
  content,
  { intercept, after = '', search = '', fetchesAhead, ...options } = {},
) {
  const server = await serve();
  const fetched = [];
  server.intercept = (path, response) => {
    const name = /lazy\/(.*)-\w{8}\.js$/.exec(path)?.[1];
    if (!name)
      return void response.setHeader(
        'content-security-policy',
        "default-src 'self' http://localhost:*; require-trusted-types-for 'script'",
      );
    fetched.push(name);
    return intercept?.(name, response);
  };
  server.pages['/sub/page'] =
    lazyPage(content, { ...options, folder: options.folder?.(server) }) + after;
  const page = await visit(
    `${server.origin}/sub/page${search}`,
    fetchesAhead ? undefined : saveData,
    {
      waitUntil: 'domcontentloaded',
    },
  );
  page.setDefaultTimeout(8000);
  context.after(() => page.close());
  return Object.assign(page, { fetched });
}

const sortedTo = async (page, first) =>
  page.waitForFunction(
    (text) => document.querySelector('tbody td').textContent === text,
    { polling: 20 },
    first,
  );

/** Holds the named files back until `release` is called. */
function gate(pattern) {
  let release;
  const opened = new Promise((resolve) => (release = resolve));
  return { release, intercept: async (name) => void (pattern.test(name) && (await opened)) };
}

test('every fetched file has a hash in its name', () => {
  const unhashed = readdirSync('dist/browser/lazy').filter((name) => !/-\w{8}\.js$/.test(name));
  assert.deepEqual(unhashed, ['auto.js', 'auto.js.map']);
});

test('a page fetches only what it has work for, and more when markup arrives', async (context) => {
  const page = await open(context, CONTENTS['nothing to enhance']);
  await page.waitForNetworkIdle({ idleTime: 200 });
  assert.deepEqual(page.fetched, []);
  await page.$eval('main', (main) =>
    Object.assign(main.querySelector('a'), { href: 'https://other.example/' }),
  );
  await page.waitForSelector('a[target=_blank]');
  assert.ok(
    !page.fetched.some((name) => /table|tooltip|popup|languages/.test(name)),
    `${page.fetched}`,
  );
});

test('under Save-Data the reader comes when a header is approached, and the tip at the first hover', async (context) => {
  const page = await open(context, FULL, {
    query: '?v=2',
    folder: ({ origin }) => `${origin.replace('127.0.0.1', 'localhost')}/dist/browser/lazy`,
  });
  await page.waitForSelector('th button');
  await page.waitForSelector('abbr[tabindex]');
  await page.waitForNetworkIdle({ idleTime: 700 });
  assert.deepEqual(page.fetched.toSorted(), [
    'core',
    'has-tooltip',
    'offsite-links',
    'sortable-table',
  ]);
  await page.hover('abbr');
  await page.waitForSelector('>>> [part=tip]', { visible: true });
  await Promise.all([
    page.waitForResponse((response) => response.url().includes('/sort-')),
    page.hover(HEIGHT),
  ]);
  await page.click(HEIGHT);
  await sortedTo(page, 'Ash');
  assert.deepEqual(page.problems, []);
});

test('strings come for the page’s language alone', async (context) => {
  const page = await open(context, FULL, { lang: 'de-AT' });
  await page.waitForSelector('[aria-label="Nach Tree sortieren"]');
  assert.deepEqual(
    page.fetched.filter((name) => name.length === 2),
    ['de'],
  );
});

for (const held of [/^core$/, /^sortable-table$/, /^sort$/]) {
  test(`a click that comes before ${held.source} sorts once`, async (context) => {
    const { release, intercept } = gate(held);
    const page = await open(context, FULL, { intercept });
    await page.waitForSelector('th button');
    await page.click(HEIGHT);
    assert.equal(await page.$('[aria-sort]'), null);
    release();
    await sortedTo(page, 'Ash');
    await pause(200);
    assert.equal(await firstCells(page), 'Ash Birch Cedar');
  });
}

for (const key of ['Enter', 'Space']) {
  for (const held of [/^core$/, /^sort$/])
    test(`${key} on a header sorts once ${held.source} has arrived`, async (context) => {
      const { release, intercept } = gate(held);
      const page = await open(context, `${FULL}${'<p>More</p>'.repeat(60)}`, { intercept });
      await page.waitForSelector('th button');
      await page.focus(HEIGHT);
      await page.keyboard.press(key);
      await pause(200);
      release();
      await sortedTo(page, 'Ash');
      assert.equal(await page.evaluate(() => scrollY), 0);
    });
}

test('a header keeps the focus when the sorter fails, and Enter tries again', async (context) => {
  let isBroken = true;
  const page = await open(context, FULL, {
    intercept: (name, response) => isBroken && name === 'sort' && response.writeHead(404).end(),
  });
  await page.waitForSelector('th button');
  await page.focus(HEIGHT);
  await page.waitForSelector('th button', { hidden: true });
  await pause(100);
  assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Height');
  isBroken = false;
  await page.keyboard.press('Enter');
  await sortedTo(page, 'Ash');
});

for (const [input, act] of Object.entries({
  hover: (page) => page.hover('abbr'),
  tap: (page) => page.tap('abbr'),
})) {
  for (const held of [/^core$/, /^has-tooltip$/, /^read-tips$/]) {
    test(`a ${input} that comes before ${held.source} opens its tip`, async (context) => {
      const { release, intercept } = gate(held);
      const page = await open(context, FULL, { intercept });
      await page.waitForSelector('th button');
      await act(page);
      await pause(100);
      release();
      assert.match(
        await (
          await page.waitForSelector('>>> [part=tip]', { visible: true })
        ).evaluate((tip) => tip.textContent),
        /Special/,
      );
    });
  }
}

test('a dialog opens when its code is late, and its link is followed when that fails', async (context) => {
  const { release, intercept } = gate(/^open-dialogs$/);
  const late = await open(context, DIALOG, { intercept });
  await late.waitForSelector('[aria-haspopup]');
  await late.click('#open');
  release();
  await late.waitForSelector('>>> dialog[open]', { visible: true });
  assert.equal(new URL(late.url()).hash, '');

  const broken = await open(context, DIALOG, {
    intercept: (name, response) => name === 'open-dialogs' && response.writeHead(404).end(),
  });
  await broken.waitForSelector('[aria-haspopup]');
  await broken.click('#open');
  await broken.waitForFunction(() => location.hash === '#terms', { polling: 20 });
});

for (const [failure, fail] of Object.entries({
  'answers 404': (response) => response.writeHead(404).end(),
  'is dropped': (response) => response.destroy(),
})) {
  for (const file of ['core', 'sortable-table', 'sort', 'show-rows']) {
    test(`when ${file} ${failure}, the page is plain HTML, with one warning, until the next input`, async (context) => {
      let isBroken = true;
      const page = await open(context, FULL, {
        intercept: (name, response) => isBroken && name === file && fail(response),
      });
      await page.waitForNetworkIdle({ idleTime: 150 });
      for (let i = 0; i < 2; i++) {
        await page.click(HEIGHT);
        await page.waitForNetworkIdle({ idleTime: 150 });
      }
      assert.deepEqual(
        [await page.$('table button,[aria-sort]'), await firstCells(page), page.problems.length],
        [null, 'Birch Cedar Ash', 1],
      );
      assert.match(page.problems[0], new RegExp(`${file}-\\w+\\.js`));
      isBroken = false;
      await page.click(HEIGHT);
      await sortedTo(page, 'Ash');
      assert.equal((await page.$$('table button')).length, 2);
    });
  }
}

test('beside a one-file build, or twice, each click counts once', async (context) => {
  for (const file of ['auto.js', 'lazy/auto.js']) {
    const page = await open(context, FULL, {
      after: `<script src="/dist/browser/${file}" data-scope="main"></script>`,
    });
    await page.waitForSelector('th button');
    await page.click(HEIGHT);
    await sortedTo(page, 'Ash');
    await pause(200);
    assert.deepEqual(
      [(await page.$$('table button')).length, await firstCells(page), page.problems],
      [2, 'Ash Birch Cedar', []],
    );
  }
});

test('search, footnotes and the site’s own hosts come from the include’s attributes', async (context) => {
  const note =
    '<p>Old<sup><a href="#n">1</a></sup></p><p id="n">Since 1200.</p><a id="far" href="https://far.example/">Far</a>';
  const page = await open(context, FULL + note, {
    attributes:
      'data-use="sort links search footnotes" data-min-rows="2" data-internal="other.example"',
  });
  await (await page.waitForSelector('>>> input[type=search]', { visible: true })).type('ced');
  await page.waitForSelector('[data-ue-out]');
  assert.equal((await page.$$('[data-ue-out]')).length, 2);
  await page.hover('sup a');
  await page.waitForSelector('>>> [part=preview]', { visible: true });
  assert.deepEqual(await page.$$eval('a[target]', (links) => links.map(({ id }) => id)), ['far']);
});

test('it works from a file', async (context) => {
  const page = await visit(pathToFileURL('demo/survey.html').href);
  context.after(() => page.close());
  await page.evaluate((html) => {
    document.body.innerHTML = `<main>${html}</main>`;
    const script = Object.assign(document.createElement('script'), {
      src: '../dist/browser/lazy/auto.js',
    });
    script.dataset.scope = 'main';
    document.head.append(script);
  }, FULL);
  await page.waitForSelector('th button');
  await page.click(HEIGHT);
  await sortedTo(page, 'Ash');
});

test('a sticky header and a remembered order fetch their code', async (context) => {
  const page = await open(
    context,
    `${FULL}<sortable-table targets="table" sticky-header remember="session"></sortable-table>`,
  );
  await page.waitForSelector('[data-ue-sticky]');
  await page.click(HEIGHT);
  await sortedTo(page, 'Ash');
  await page.reload();
  await sortedTo(page, 'Ash');
  assert.equal(await firstCells(page), 'Ash Birch Cedar');
});

test('a click that a one-file build has answered is not replayed', async (context) => {
  const { release, intercept } = gate(/sortable-table/);
  const page = await open(context, FULL, { intercept });
  await page.waitForSelector('abbr[tabindex]');
  await page.evaluate(async () => {
    const policy = window.trustedTypes.createPolicy('test', { createScriptURL: String });
    document.head.append(
      Object.assign(document.createElement('script'), {
        src: policy.createScriptURL('/dist/browser/sortable-table.js'),
      }),
    );
  });
  await page.waitForFunction(() => customElements.get('sortable-table'));
  await page.click(HEIGHT);
  release();
  await page.waitForNetworkIdle({ idleTime: 200 });
  assert.equal(await firstCells(page), 'Ash Birch Cedar');
});

const LONG = `<table><thead><tr><th>Tree<th>Height</thead><tbody>${Array.from(
  { length: 30 },
  (_, i) =>
    `<tr><td><a id="tree-${i}" href="/tree">${i % 2 ? 'Oak' : 'Ash'} ${i}</a><td>${(i * 7) % 31} m`,
).join('')}</table>`;
const PAGED = 'data-use="sort search" data-page-size="5" data-download';
const partOf = (page, name) => page.waitForSelector(`>>> [part=${name}]`, { visible: true });
const saysOn = async (page, name, text) =>
  page.waitForFunction(
    (part, wanted) => part.textContent === wanted,
    { polling: 20 },
    await partOf(page, name),
    text,
  );

test('a search fetches neither the sorter, nor the code for a query or for another option, at load', async (context) => {
  const page = await open(context, LONG, { attributes: `${PAGED} data-column-chooser` });
  await partOf(page, 'columns');
  await page.waitForNetworkIdle({ idleTime: 200 });
  assert.deepEqual(
    page.fetched.filter((name) =>
      /^sort$|type-query|read-values|remembered|download|multiple|ranges|totals/.test(name),
    ),
    [],
  );
});

test('keys that come before the code for a query are searched for', async (context) => {
  const { release, intercept } = gate(/^type-query$/);
  const page = await open(context, LONG, { attributes: PAGED, intercept });
  await (await partOf(page, 'field')).type('"oak 21"');
  release();
  await saysOn(page, 'status', '1 of 30 rows');
  const region = await page.$('[data-ue-added=search] >>> [role=status]');
  await page.waitForFunction((live) => live.textContent === '1 of 30 rows', {}, region);
});

test('a search that arrives late keeps the row that has the focus', async (context) => {
  const { release, intercept } = gate(/^search$/);
  const page = await open(context, LONG, {
    attributes: 'data-use="search"',
    after: '<searchable-table targets="table" page-size="5"></searchable-table>',
    intercept,
  });
  await page.focus('#tree-12');
  release();
  await saysOn(page, 'range', '11 to 15 of 30');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'tree-12');
});

test('a slow download saves the rows of its own click, and a failed one says so', async (context) => {
  const { release, intercept } = gate(/download/);
  let isBroken = true;
  const page = await open(context, LONG, {
    attributes: PAGED,
    intercept: (name, response) =>
      isBroken && name === 'download' ? response.writeHead(404).end() : intercept(name),
  });
  await page.evaluate(() => {
    URL.createObjectURL = (blob) => ((window.saved = blob), '#');
  });
  const field = await partOf(page, 'field');
  await (await partOf(page, 'download')).click();
  await saysOn(page, 'error', 'The file could not be made. Try again.');
  isBroken = false;
  await field.type('oak');
  await saysOn(page, 'status', '15 of 30 rows');
  await (await partOf(page, 'download')).click();
  await field.type(' 29');
  release();
  const saved = await page.waitForFunction(() => window.saved?.text());
  assert.equal((await saved.jsonValue()).match(/Oak/g).length, 15);
});

test('links, titles and headers are ready before any other file has come, and are taken over as they are', async (context) => {
  const { release, intercept } = gate(/./);
  const page = await open(context, FULL, { intercept });
  for (const selector of ['th button', 'abbr[tabindex]', 'a[target=_blank]'])
    await page.waitForSelector(selector);
  const markup = () => page.$eval('main', (main) => main.innerHTML);
  const first = await markup();
  await page.focus(HEIGHT);
  release();
  await page.waitForNetworkIdle({ idleTime: 300 });
  assert.ok(await page.evaluate(() => !!customElements.get('sortable-table')));
  assert.equal(await markup(), first);
  assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Height');
});

test('the code for what is on the screen comes with no input, and sorting needs none of the search’s', async (context) => {
  const page = await open(context, FULL, { fetchesAhead: true });
  await page.waitForNetworkIdle({ idleTime: 1000 });
  const ahead = [...page.fetched];
  assert.ok(ahead.includes('sort') && ahead.includes('read-tips'), `${ahead}`);
  assert.ok(!ahead.some((name) => /search|type-query/.test(name)), `${ahead}`);
  await page.tap(HEIGHT);
  await sortedTo(page, 'Ash');
  await page.tap('abbr');
  await page.waitForSelector('>>> [part=tip]', { visible: true });
  assert.deepEqual(page.fetched, ahead);
});

test('the code for a table far down comes when it is scrolled near', async (context) => {
  const page = await open(context, `${'<p>More</p>'.repeat(200)}${FULL}`, { fetchesAhead: true });
  await page.waitForNetworkIdle({ idleTime: 1000 });
  assert.ok(!page.fetched.includes('sort'));
  await Promise.all([
    page.waitForResponse((response) => response.url().includes('/sort-')),
    page.$eval('table', (table) => table.scrollIntoView()),
  ]);
});

for (const [input, act] of Object.entries({ hover: 'hover', Tab: 'focus' })) {
  test(`each of several tooltip and footnote elements answers its first ${input}`, async (context) => {
    const names = ['oak', 'ash'];
    const each = (name) =>
      `<has-tooltip><p><a id="tip-${name}" href="/x" title="About ${name}">${name}</a></p></has-tooltip>
      <footnote-preview><p>Old<sup><a id="ref-${name}" href="#${name}">1</a></sup></p></footnote-preview>
      <p id="${name}" style="margin-bottom: 90px">Note on ${name}.</p>`;
    const page = await open(context, names.map(each).join(''), { attributes: 'data-use="links"' });
    await page.waitForNetworkIdle({ idleTime: 300 });
    await page.keyboard.press('Tab');
    for (const name of names.toReversed()) {
      for (const [id, part] of [
        [`tip-${name}`, 'tip'],
        [`ref-${name}`, 'preview'],
      ]) {
        await page[act](`#${id}`);
        await partOf(page, part);
        await page.keyboard.press('Escape');
        await page.waitForSelector(`>>> [part=${part}]`, { hidden: true });
      }
    }
  });
}

test('a long table’s first page and its bar don’t wait for the value reader', async (context) => {
  const { release, intercept } = gate(/read-values|type-query/);
  const page = await open(context, LONG, {
    attributes: `${PAGED} data-filters="Height" data-remember="url"`,
    intercept,
  });
  await saysOn(page, 'range', '1 to 5 of 30');
  release();
  const menu = await partOf(page, 'filter');
  await page.waitForFunction((select) => select.options.length > 1, { polling: 20 }, menu);
});

for (const [reason, attributes, search] of [
  ['a range', 'data-ranges="Height"', ''],
  ['a linked search', 'data-query-param="q"', '?q=oak'],
]) {
  test(`with ${reason}, the controls wait for all their code`, async (context) => {
    const { release, intercept } = gate(/live-totals/);
    const page = await open(context, LONG, {
      attributes: `${PAGED} data-live-totals ${attributes}`,
      intercept,
      search,
    });
    await page.waitForNetworkIdle({ idleTime: 400, concurrency: 1 });
    assert.equal(await page.$('>>> [part=field]'), null);
    release();
    await saysOn(page, 'status', search ? '15 of 30 rows' : '30 rows');
  });
}

for (const held of [/^core$/, /^picture-viewer$/, /^view-pictures$/]) {
  test(`a tap on a picture that comes before ${held.source} opens it`, async (context) => {
    const { release, intercept } = gate(held);
    const page = await open(context, '<img src="/demo/picture.svg" alt="Hills" width="300">', {
      attributes: 'data-use="pictures"',
      intercept,
    });
    await page.waitForFunction(() => document.images[0].complete);
    await page.waitForNetworkIdle({ idleTime: 200, concurrency: 1 });
    await page.tap('img');
    release();
    await page.waitForSelector('>>> dialog[open]', { visible: true });
  });
}

test('an option whose file has failed comes at the next input', async (context) => {
  let isBroken = true;
  const page = await open(context, LONG, {
    attributes: `${PAGED} data-column-chooser`,
    intercept: (name, response) =>
      isBroken && name === 'column-chooser' && response.writeHead(404).end(),
  });
  const field = await partOf(page, 'field');
  assert.equal(await page.$('>>> [part=columns]'), null);
  isBroken = false;
  await field.click();
  await partOf(page, 'columns');
});

for (const [late, pattern] of Object.entries({ element: /safe-popup/, dialog: /open-dialogs/ })) {
  for (const fate of ['is on its way', 'has failed']) {
    test(`the browser asks a question while the ${late} ${fate}`, async (context) => {
      const failing = (name, response) => pattern.test(name) && response.writeHead(503).end();
      const held = gate(pattern);
      context.after(held.release);
      const page = await open(
        context,
        '<form action="/sub/page"><safe-popup confirm="Delete it?"><button name="do" value="1">Delete</button></safe-popup></form>',
        { intercept: fate === 'has failed' ? failing : held.intercept },
      );
      const asked = [];
      page.on('dialog', (dialog) =>
        dialog[asked.push(dialog.message()) > 1 ? 'accept' : 'dismiss'](),
      );
      await pause(300);
      await page.click('button');
      await pause(200);
      assert.doesNotMatch(page.url(), /do=1/);
      await page.click('button');
      await page.waitForFunction(() => location.search === '?do=1');
      assert.deepEqual(asked, ['Delete it?', 'Delete it?']);
    });
  }
}

test('only select and a preview of another page bring the code that fetches one', async (context) => {
  const fetchesPages = async (content) => {
    const page = await open(context, content, { fetchesAhead: true });
    await page.waitForNetworkIdle({ idleTime: 700 });
    return page.fetched.includes('fetch-pages');
  };
  const preview =
    '<footnote-preview><a href="/glossary#levy" data-preview>Levy</a></footnote-preview>';
  assert.equal(await fetchesPages(DIALOG + preview.replace('/glossary#levy', '#terms')), false);
  assert.equal(await fetchesPages(DIALOG.replace('mode', 'select mode')), true);
  assert.equal(await fetchesPages(preview), true);
});

test('a click for a hidden fragment that comes before its element opens the dialog', async (context) => {
  const { release, intercept } = gate(/safe-popup/);
  const page = await open(context, DIALOG.replace('<p', '<p hidden'), { intercept });
  await page.click('#open');
  release();
  await page.waitForSelector('#terms', { visible: true });
});
