import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { firstCells, serve, visit } from '../system/setup.mjs';
import { buildSite, SITES } from './build.mjs';

const VISIBLE = { visible: true };
const count = async (page, selector) => (await page.$$(selector)).length;

/** How many icons a link shows: ours, and any that the theme draws. */
function countIcons(link) {
  const hasIcon = (pseudo) => !/^(none|normal)$/.test(getComputedStyle(link, pseudo).content);
  return ['::before', '::after'].filter(hasIcon).length + link.querySelectorAll('svg').length;
}

/** Whether each arrow is on a line of its header's label. */
function arrowsAreInLine(buttons) {
  return buttons.every((button) => {
    const arrow = button.getBoundingClientRect();
    const texts = [...button.closest('th').querySelectorAll('*'), button.closest('th')].flatMap(
      ({ childNodes }) => [...childNodes],
    );
    return texts
      .filter((node) => node.nodeType === Node.TEXT_NODE && node.data.trim())
      .some((text) => {
        const range = new Range();
        range.selectNode(text);
        return [...range.getClientRects()].some(
          ({ top, bottom }) => top < arrow.bottom - 4 && bottom > arrow.top + 4,
        );
      });
  });
}

async function assertAtHome(page, scope, title) {
  await page.waitForFunction(
    (text) => document.querySelector('h1')?.textContent.includes(text),
    {},
    title,
  );
  const table = `${scope} table:has(thead)`;
  await page.waitForSelector(`${table} button`);
  await page.waitForSelector('>>> input[part=field]', VISIBLE);
  await pause(500);
  assert.deepEqual(
    [
      await count(page, `${table} button`),
      await count(page, 'table [data-ue-added=sort]'),
      await count(page, '>>> input[part=field]'),
    ],
    [3, 3, 1],
  );
  assert.ok(await page.$$eval(`${table} button`, arrowsAreInLine));

  const field = await page.$('>>> input[part=field]');
  // Themes take these letters for shortcuts.
  await field.type('nf/sp');
  assert.equal(await field.evaluate(({ value }) => value), 'nf/sp');
  await field.click({ count: 3 });
  await field.type('planted < 1990');
  assert.equal(await count(page, `${table} tbody tr:not([data-ue-out])`), 2);
  await field.click({ count: 3 });
  await page.keyboard.press('Backspace');

  await page.click(`${table} th:nth-child(2) button`);
  await page.waitForSelector(`${table} th:nth-child(2)[aria-sort]`);
  assert.match(
    await firstCells(page, table),
    /^(Hazel Cedar Birch Oak Ash|Ash Oak Birch Cedar Hazel)$/,
  );

  // After Back, the theme's sticky bar may cover it.
  await page.evaluate(() => scrollTo({ top: 0, behavior: 'instant' }));
  await pause(100);
  await page.hover(`${scope} abbr`);
  // Where there is no mouse, MkDocs Material draws a tip of its own.
  const themeTips = await page.$eval(`${scope} abbr`, (abbr) =>
    Number(getComputedStyle(abbr, '::after').content !== 'none'),
  );
  if (themeTips) await pause(600);
  else await page.waitForSelector('>>> [part=tip]', VISIBLE);
  assert.equal((await count(page, '>>> [part=tip]')) + themeTips, 1);
  await page.keyboard.press('Escape');

  await page.hover(`${scope} p:has(abbr) a[href*="#"]`);
  await page.waitForSelector('>>> [part=preview]', VISIBLE);
  assert.deepEqual(
    [await count(page, '>>> [part=preview]'), await count(page, '>>> [part=tip]')],
    [1, 0],
  );
  assert.match(
    await page.$eval('[data-ue-added=note]', (note) => note.innerText.trim()),
    /^The map was drawn.*archive\.$/,
  );
  await page.keyboard.press('Escape');

  assert.equal(await page.$eval('a[href$="/register"]', countIcons), 1);
  const touched = await page.$$eval(
    'body *',
    (elements, scope) =>
      elements.filter(
        (element) =>
          !element.closest(scope) &&
          element.getAttributeNames().some((name) => name.startsWith('data-ue-')),
      ).length,
    scope,
  );
  assert.equal(touched, 0);
}

for (const [name, { scope }] of Object.entries(SITES)) {
  test(`${name}: everything works once, also after the theme’s navigation and after Back`, async () => {
    const { origin } = await serve(`demo/sites/${name}/_site`);
    buildSite(name, origin);
    const page = await visit(`${origin}/`, async (page) => {
      await page.setViewport({ width: 1400, height: 900 });
      page.on('console', (message) => {
        const isMissingIcon = /favicon/.test(message.location().url ?? '');
        if (message.type() === 'error' && !isMissingIcon) page.problems.push(message.text());
      });
    });
    page.setDefaultTimeout(10_000);
    await assertAtHome(page, scope, 'First');
    await page
      .locator('a[href*=second]:is(.md-footer__link,.next,[rel=next],.pagination-nav__link)')
      .click();
    await assertAtHome(page, scope, 'Second');
    await page.evaluate(() => history.back());
    await assertAtHome(page, scope, 'First');
    assert.deepEqual(page.problems, []);
  });
}
