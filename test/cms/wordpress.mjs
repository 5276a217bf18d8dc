import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { test } from 'node:test';
import { WORDPRESS } from '../support/themed-page.mjs';
import { PASSWORD, startWordPress } from '../support/wordpress.mjs';
import { assertEnhanced, visit } from '../system/setup.mjs';

const cells = (tag, ...texts) =>
  `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`;
const ROWS =
  cells('td', 'Birch', '20 m') + cells('td', 'Cedar', '1,000 m') + cells('td', 'Ash', '90 cm');
const block = (name, inner) =>
  `<!-- wp:table --><figure class="wp-block-table ${name}"><table>${inner}</table></figure><!-- /wp:table -->`;
const POST =
  block('headed', `<thead>${cells('th', 'Tree', 'Height')}</thead><tbody>${ROWS}</tbody>`) +
  block('headless', `<tbody>${cells('td', 'Tree', 'Height')}${ROWS}</tbody>`) +
  block('no-sort', `<thead>${cells('th', 'Tree', 'Height')}</thead><tbody>${ROWS}</tbody>`) +
  '<!-- wp:paragraph --><p><abbr title="Metres">m</abbr> <a href="https://example.org/">Source</a></p><!-- /wp:paragraph -->';

const { site, origin, run } = await startWordPress();
const plugin = `${site}/wp-content/plugins/unobtrusive-elements`;
const id = run(
  `echo wp_insert_post(['post_title' => 'Trees', 'post_status' => 'publish', 'post_content' => $argv[1]]);`,
  POST,
);
const SETTINGS = `${origin}/wp-admin/options-general.php?page=unobtrusive-elements`;

const page = await visit('about:blank', async (page) => {
  await page.setViewport({ width: 1200, height: 900 });
  await page.setRequestInterception(true);
  page.on('request', (request) =>
    request.url().startsWith('http') && !request.url().startsWith(origin)
      ? request.abort()
      : request.continue(),
  );
  page.on('dialog', (dialog) => dialog.accept());
});
const follow = (selector) =>
  Promise.all([page.waitForNavigation(), page.$eval(selector, (control) => control.click())]);
const fill = (selector, text) =>
  page.$eval(selector, (field, value) => (field.value = value), text);
const stored = () => run(`echo json_encode(get_option('unobtrusive_elements'));`);

async function logIn(name) {
  await page.goto(`${origin}/wp-login.php?redirect_to=/wp-admin/profile.php`);
  await fill('#user_login', name);
  await fill('#user_pass', PASSWORD);
  await follow('#wp-submit');
}

async function openPost() {
  await page.goto(`${origin}/?p=${id}`);
  page.problems.length = 0;
  return page.$eval('#unobtrusive-elements-js', ({ src, dataset }) => ({ src, ...dataset }));
}

test('the zip installs through Plugins, Upload, and sorts table blocks', async () => {
  await logIn('admin');
  await page.goto(`${origin}/wp-admin/plugin-install.php?tab=upload`);
  await (await page.$('#pluginzip')).uploadFile('dist/unobtrusive-elements-wordpress.zip');
  await follow('#install-plugin-submit');
  await follow('a[href*="action=activate"]');
  assert.match((await openPost()).src, /lazy\/auto\.js/);
  await assertEnhanced(page, '.headed table');
  await assertEnhanced(page, '.headless table');
  assert.equal(await page.$('.no-sort button'), null);
  assert.equal(await page.$eval('abbr', (abbr) => abbr.tabIndex), 0);
});

test('the manual’s recipe gives the elements the block theme’s colours', async () => {
  await openPost();
  await page.addStyleTag({ content: WORDPRESS });
  await page.waitForSelector('abbr[tabindex]');
  await page.hover('abbr');
  const tip = await page.waitForSelector('>>> [part=tip]', { visible: true });
  const lookOf = (node) =>
    ['color', 'backgroundColor', 'fontFamily'].map((name) => getComputedStyle(node)[name]);
  assert.deepEqual(await tip.evaluate(lookOf), await page.$eval('body', lookOf));
  assert.equal((await page.$eval('.headed button', lookOf))[0], 'rgb(52, 92, 0)');
});

test('an upgrade keeps the files that cached pages ask for', async () => {
  const old = `${plugin}/lazy/core-older000.js`;
  writeFileSync(old, '// An earlier version');
  await page.goto(`${origin}/wp-admin/plugin-install.php?tab=upload`);
  await (await page.$('#pluginzip')).uploadFile('dist/unobtrusive-elements-wordpress.zip');
  await follow('#install-plugin-submit');
  await follow('.update-from-upload-overwrite');
  assert.match(await page.content(), /updated successfully/);
  assert.ok(existsSync(old));
});

test('it stays out of the editor', async () => {
  for (const path of [
    `/wp-admin/post.php?post=${id}&action=edit`,
    `/?p=${id}&elementor-preview=${id}`,
  ]) {
    await page.goto(origin + path, { waitUntil: 'domcontentloaded' });
    assert.doesNotMatch(await page.content(), /unobtrusive-elements\/lazy/);
  }
});

test('its settings reach the page, as text', async () => {
  const scope = '.entry-content, [data-x="\'><img src=x>"]';
  await page.goto(SETTINGS);
  await fill('#ue-scope', scope);
  await fill('#ue-internal', 'example.org');
  await page.click('[value=tooltips]');
  for (const value of [
    'footnotes',
    'pictures',
    'single',
    'videos',
    'click',
    'mark-files',
    'mark-phone',
  ])
    await page.click(`[value=${value}]`);
  await page.click('[value=same-tab]');
  await fill('#ue-sizes', '10, all');
  for (const value of ['resettable', 'remember', 'ranges']) await page.click(`[value=${value}]`);
  await fill(
    '#ue-more',
    `data-min-rows=10 download-name='Our "best" <b>' data-no-icon data-base="/elsewhere"`,
  );
  await follow('#submit');
  assert.equal(await page.$eval('#ue-scope', ({ value }) => value), scope);
  const { src, ...given } = await openPost();
  assert.deepEqual(
    given,
    {
      scope,
      use: 'sort footnotes pictures links',
      single: '',
      videos: '',
      trigger: 'click',
      mark: 'files phone',
      internal: 'example.org',
      base: src.replace(/auto\.js.*/, ''),
      noptimize: '1',
      noOptimize: '1',
      pageSizes: '10, all',
      sameTab: '',
      resettable: '',
      remember: 'url',
      ranges: '',
      minRows: '10',
      downloadName: 'Our "best" <b>',
      noIcon: '',
    },
    src,
  );
  await page.waitForSelector('table button');
  assert.equal(await page.$('img[src=x],a[href^="https://example.org"][target]'), null);
});

const GRANT = [
  'Oak Trust',
  'Leeds',
  'Heritage',
  '12 March 2024',
  '£10,000.00',
  '£9,500.00',
  'Closed',
];
const wideId = run(
  `echo wp_insert_post(['post_title' => 'Grants', 'post_status' => 'publish', 'post_content' => $argv[1]]);`,
  block(
    '',
    `<thead>${cells('th', 'Name', 'Town', 'Kind', 'Awarded', 'Amount', 'Paid', 'Status')}</thead><tbody>${cells('td', ...GRANT).repeat(60)}</tbody>`,
  ).replace('<table', '<table class="has-fixed-layout"') +
    '<!-- wp:paragraph --><p>That is all.</p><!-- /wp:paragraph -->',
);

/** Opens the post of a wide, long table on a phone. `settings` is a PHP array. */
async function openWidePost(context, settings) {
  run(`update_option('unobtrusive_elements', ${settings});`);
  context.after(() => page.setViewport({ width: 1200, height: 900 }));
  await page.setViewport({ width: 375, height: 740 });
  await page.goto(`${origin}/?p=${wideId}`, { waitUntil: 'networkidle0' });
}

test('a table block with fixed columns scrolls on a phone, or becomes cards', async (context) => {
  const boxesOf = (selector) =>
    page.$eval(selector, (cell) => {
      const range = document.createRange();
      range.selectNodeContents(cell);
      return [...range.getClientRects()].map((box) => box.toJSON());
    });
  await openWidePost(context, `['use' => ['sort', 'responsive'], 'switches' => ['sticky-column']]`);
  await page.$eval('table', (table) => (table.scrollLeft = 300));
  assert.equal(await page.$eval('table', (table) => table.scrollLeft), 300);
  assert.equal((await boxesOf('td:nth-child(5)')).length, 1);
  assert.ok((await boxesOf('td'))[0].left > 0);

  await openWidePost(context, `['use' => ['sort', 'responsive'], 'switches' => ['cards']]`);
  assert.equal(await page.$eval('[data-card-part=title]', (cell) => cell.textContent), 'Oak Trust');
  assert.equal((await boxesOf('td:nth-child(5)')).length, 1);
  assert.equal(await page.$eval('html', (root) => root.scrollWidth), 375);
});

test('with pages, the include is not deferred, and a long table does not jump', async (context) => {
  await openWidePost(context, `['use' => ['sort', 'search'], 'sizes' => '10, all']`);
  await page.setViewport({ width: 1200, height: 1200 });
  await page.reload({ waitUntil: 'networkidle0' });
  await page.waitForSelector('>>> [part~=pager]');
  assert.equal(await page.$eval('head #unobtrusive-elements-js', ({ defer }) => defer), false);
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  context.diagnostic(`Layout shift: ${shift}`);
  assert.ok(shift < 0.1, `${shift}`);
  await openWidePost(context, `['use' => ['sort'], 'sizes' => '10, all']`);
  assert.equal(await page.$eval('body #unobtrusive-elements-js', ({ defer }) => defer), true);
});

test('its settings need the nonce and the capability', async () => {
  const before = stored();
  await page.goto(SETTINGS);
  await fill('#ue-scope', 'main');
  await fill('#_wpnonce', 'stale');
  const [response] = await follow('#submit');
  assert.deepEqual([response.status(), stored()], [403, before]);

  run(
    `wp_insert_user(['user_login' => 'editor', 'user_pass' => $argv[1], 'role' => 'editor']);`,
    PASSWORD,
  );
  await logIn('editor');
  assert.equal((await page.goto(SETTINGS)).status(), 403);
  await logIn('admin');
});

test('it follows the site’s language, and the released filter', async () => {
  mkdirSync(`${site}/wp-content/mu-plugins`, { recursive: true });
  writeFileSync(
    `${site}/wp-content/mu-plugins/test.php`,
    `<?php add_filter('unobtrusive_elements_scope', fn () => '.headed'); add_filter('locale', fn () => 'de_DE');`,
  );
  await openPost();
  await page.waitForSelector('.headed [aria-label="Nach Tree sortieren"]');
  assert.equal(await page.$('.headless button'), null);
  writeFileSync(`${site}/wp-content/mu-plugins/test.php`, '');
});

test('it leaves nothing behind when it is deleted', async () => {
  await page.goto(`${origin}/wp-admin/plugins.php`);
  await follow('#deactivate-unobtrusive-elements');
  await page.$eval('#delete-unobtrusive-elements', (link) => link.click());
  await page.waitForSelector('.plugin-deleted-tr');
  const options = run(
    `global $wpdb; echo $wpdb->get_var("SELECT COUNT(*) FROM $wpdb->options WHERE option_name LIKE '%unobtrusive%'");`,
  );
  assert.deepEqual([options, existsSync(plugin)], ['0', false]);
});

test('its main file still works alone, beside auto.js', async () => {
  cpSync('integrations/wordpress/unobtrusive-elements.php', `${plugin}/unobtrusive-elements.php`);
  cpSync('dist/browser/auto.js', `${plugin}/auto.js`);
  run(
    `require 'wp-admin/includes/plugin.php'; activate_plugin('unobtrusive-elements/unobtrusive-elements.php');`,
  );
  await openPost();
  await assertEnhanced(page, '.headed table');
});
