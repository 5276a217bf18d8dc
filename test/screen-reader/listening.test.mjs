// What Orca says. Set TRANSCRIPT=1 to read all of it.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { serveFolder } from '../../scripts/browser.mjs';
import { startListening } from './orca.mjs';
import {
  ASKING,
  GRANTS,
  HELP,
  HIDDEN_NOTE,
  LONG,
  MARKED,
  pageOf,
  PICTURES,
  PROSE,
  TREES,
  WIDE,
} from './pages.mjs';

const EVERYTHING = 'data-use="sort tooltips links search footnotes"';
const SEARCH = 'data-use="search" data-page-size="4" data-filters="Town"';

const server = await serveFolder();
const orca = await startListening(process.env.ENGINE ?? 'chromium');
const { press, pressUntil, type } = orca;
after(async () => {
  await orca.close();
  server.close();
});

function open(content, attributes) {
  const path = `/page-${Object.keys(server.pages).length}`;
  server.pages[path] = pageOf(content, attributes);
  return orca.open(server.origin + path);
}

const wordsIn = (lines) => lines.join(' ').match(/[\p{L}\p{N}]+/gu);
const count = (text, words) => text.split(words).length - 1;
const andThen = { wait: 1200 };

/** The words of `plain` that `enhanced` lacks, taking their order into account. */
function lostWords(plain, enhanced) {
  let at = 0;
  return plain.filter((word) => {
    const found = enhanced.indexOf(word, at);
    if (found >= 0) at = found + 1;
    return found < 0;
  });
}

test('every word that is heard without the script is heard with it', async () => {
  const read = async (attributes) => {
    await open(TREES + PROSE, attributes);
    return wordsIn(await pressUntil('Down', /Finish/));
  };
  const plain = await read();
  assert.ok(plain.includes('Height') && plain.includes('spring'));
  assert.deepEqual(lostWords(plain, await read(`${EVERYTHING} data-min-rows="2"`)), []);
});

test('a header is named by its label alone, and says how it sorted', async () => {
  await open(TREES, EVERYTHING);
  await press('Down');
  assert.match(await press('alt+shift+Right'), /^Height column header/);
  await press('alt+shift+Down');
  assert.match(await press('alt+shift+Right'), /^Town Bath/);
  await press('ctrl+Home');
  assert.match((await pressUntil('Tab', /Height/)).at(-1), /Height column header.*Sort by Height/);
  assert.equal(count(await press('Return', andThen), 'Sorted by Height, ascending'), 1);
  assert.equal(count(await press('space', andThen), 'Sorted by Height, descending'), 1);
});

test('tips, notes, links and dialogs each say what they are, once', async () => {
  await open(PROSE, EVERYTHING);
  // In Chromium, a tab stop is "clickable" on any page that listens for clicks.
  assert.match(await press('Tab', andThen), /^last spring( clickable)?\W+4 March 2020\W*$/);
  assert.match(await press('Tab', andThen), /^NCC( clickable)?\W+Naval Construction Contract\W*$/);
  assert.match(await press('Tab', andThen), /1 link/);
  assert.match(await press('Tab'), /Smith link.*Note 1/);
  assert.match(await press('Tab'), /the register link.*opens in a new tab/);
  assert.match(await press('Tab', andThen), /Our terms.*dialog/);
  // In Firefox, Orca leaves out the name of any dialog, a plain one too.
  const name = process.env.ENGINE === 'firefox' ? '' : 'Our terms.*';
  assert.match(await press('Return', andThen), new RegExp(`${name}Close push button`));
  await pressUntil('Down', /Be kind to trees/, 3);
  assert.match(await press('Escape', andThen), /Our terms.*link/);
});

test('a question is read out with Cancel, and a part of another page can be read', async () => {
  await open(ASKING, '');
  await press('Tab', andThen);
  const asked = await press('Return', andThen);
  for (const words of [/Cancel this booking/, /Cancel push button/]) assert.match(asked, words);
  assert.match(await press('Tab'), /Yes push button/);
  await press('Escape', andThen);
  assert.match(await press('Tab', andThen), /Size guide.*dialog/);
  assert.match(await press('Return', andThen), /Close push button/);
  await pressUntil('Down', /Measure around/, 4);
});

test('a search is silent at load, and counts after the last letter', async () => {
  // With no filter: in Chromium, Orca jumps to any select that a script adds.
  assert.doesNotMatch(await open(LONG, 'data-use="search" data-page-size="4"'), /rows/);
  assert.match(await press('Tab'), /Search this table/);
  assert.equal(count(await type('leeds'), '10 of 30 rows'), 1);
  assert.match(await type('x'), /No rows match/);
  await pressUntil('Tab', /Clear search/, 3);
  assert.match(await press('Return', andThen), /Search this table.*30 rows/);
  assert.match(await type('bath'), /^10 of 30 rows/);
});

test('a table that scrolls is named, and is still read by cell', async () => {
  await open(WIDE, 'data-use="responsive"');
  await pressUntil('Down', /Birch/, 4);
  assert.match(await press('alt+shift+Right'), /^Height 20 m/);
  await press('ctrl+Home');
  assert.match(await press('Tab'), /Scrollable table/);
});

test('in cards, each value is heard with its label once', async () => {
  await open(WIDE, 'data-use="sort responsive" data-layout="cards"');
  await pressUntil('Down', /Birch/, 8);
  const said = [await press('alt+shift+Right'), await press('alt+shift+Right')].join(' ');
  assert.deepEqual(
    ['Height', '20 m', 'Town'].map((words) => count(said, words)),
    [1, 1, 1],
    said,
  );
});

test('a card’s folded column is behind a button, and later values keep their labels', async () => {
  await open(
    WIDE.replace('<th>Height', '<th data-card="more">Height'),
    'data-use="responsive" data-layout="cards"',
  );
  await pressUntil('Down', /Birch/, 8);
  const said = [await press('alt+shift+Right'), await press('alt+shift+Right')];
  assert.doesNotMatch(said.join(), /20 m/);
  assert.match(said[1], /^Town/);
  await press('ctrl+Home');
  await pressUntil('Tab', /Details: Birch.*collapsed/, 2);
  assert.match(await press('Return', andThen), /expanded/);
});

test('a filter and a page turn say what is on show', async () => {
  await open(LONG, SEARCH);
  await pressUntil('Tab', /Town.*combo box/, 2);
  assert.match(await press('Down', andThen), /Bath.*10 of 30 rows/);
  await pressUntil('Tab', /Next push button/, 8);
  assert.match(await press('Return', andThen), /^5 to 8 of 10\W*$/);
});

test('a list of values, a range and their results are heard', async () => {
  await open(
    GRANTS,
    'data-use="search" data-multiple="Town" data-ranges="Amount" data-live-totals',
  );
  await pressUntil('Tab', /Town: All.*collapsed/, 2);
  assert.match(await press('Return', andThen), /expanded/);
  assert.match(await press('Tab'), /Bath.*10.*check box not checked/);
  assert.match(await press('space', andThen), /10 of 30 rows.*Totals are for the matching rows/);
  assert.match(await press('Escape', andThen), /Town: Bath/);
  assert.match(await press('Tab'), /Amount From.*£100/);
  assert.match(await type('x'), /Can.t read/);
  await pressUntil('Tab', /Remove the filter Town: Bath/, 3);
  assert.match(await press('Return', andThen), /30 of 30 rows/);
});

test('a picture keeps its words, and its gallery says where it is', async () => {
  await open(PICTURES, 'data-use="pictures"');
  assert.match(await press('Tab', andThen), /Green hills.*image.*opens a larger view/);
  assert.match(await press('Return', andThen), /1 of 2/);
  await pressUntil('Tab', /Next push button/, 3);
  assert.equal(count(await press('Return', andThen), '2 of 2'), 1);
  await pressUntil('Down', /Drawn at night/, 6);
  assert.match(await press('Escape', andThen), /A lake.*image/);
});

test('help says that it is expanded, and its link comes next', async () => {
  await open(HELP, 'data-use="tooltips"');
  assert.match(await press('Tab', andThen), /Fees collapsed push button/);
  assert.equal(count(await press('Return', andThen), 'Paid yearly'), 1);
  assert.match(await press('Tab', andThen), /the list link/);
  assert.match(await press('Escape', andThen), /collapsed/);
  assert.equal(count(await press('Tab', andThen), 'Asked for by law'), 1);
});

test('a marked link says what it is, once', async () => {
  await open(MARKED, 'data-use="links" data-mark="files mail phone"');
  for (const words of ['PDF', 'PDF', 'email', 'phone'])
    assert.equal(count(await press('Tab', andThen), words), 1);
});

test('a hidden note stays open on Enter, and can be read', async () => {
  await open(HIDDEN_NOTE, 'data-use="footnotes"');
  assert.match(await press('Tab', andThen), /mast link/);
  const said = [await press('Return', andThen), await press('Down')];
  assert.match(said.join(), /Nuts of forest trees/);
});
