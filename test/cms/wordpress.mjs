import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { test } from 'node:test';
import { freePort, untilListening } from '../../scripts/ports.mjs';
import { requireProgram } from '../../scripts/programs.mjs';
import { assertEnhanced, atEnd, scratchFolder, visit } from '../system/setup.mjs';

const packages = [
  'wordpress',
  'wordpress-theme-twentytwentythree',
  'mariadb-server',
  'php-cli',
  'php-mysql',
];
const [, mariadb, php] = [
  '/usr/share/wordpress/wp-content/themes/twentytwentythree',
  '/usr/sbin/mariadbd',
  'php',
].map((name) => requireProgram({ title: 'WordPress with MariaDB', names: [name], packages }));

const cells = (tag, ...texts) =>
  `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`;
const ROWS =
  cells('td', 'Birch', '20 m') + cells('td', 'Cedar', '1,000 m') + cells('td', 'Ash', '90 cm');
const block = (name, inner) =>
  `<!-- wp:table --><figure class="wp-block-table ${name}"><table>${inner}</table></figure><!-- /wp:table -->`;
const POST =
  block('headed', `<thead>${cells('th', 'Tree', 'Height')}</thead><tbody>${ROWS}</tbody>`) +
  block('headless', `<tbody>${cells('td', 'Tree', 'Height')}${ROWS}</tbody>`) +
  '<!-- wp:paragraph --><p><abbr title="Metres">m</abbr> <a href="https://example.org/">Source</a></p><!-- /wp:paragraph -->';

async function start(command, parameters, port) {
  const child = spawn(command, parameters, { stdio: 'ignore' });
  atEnd(() => child.kill() && once(child, 'exit'));
  await untilListening(port);
}

test('the WordPress plugin sorts table blocks, with and without a header section', async () => {
  const folder = scratchFolder();
  const [databasePort, port] = [await freePort(), await freePort()];
  const database = ['--no-defaults', `--datadir=${folder}/data`, `--user=${userInfo().username}`];
  execFileSync('mariadb-install-db', [...database, '--auth-root-authentication-method=normal'], {
    stdio: 'ignore',
  });
  await start(
    mariadb,
    [
      ...database,
      '--bind-address=127.0.0.1',
      `--port=${databasePort}`,
      `--socket=${folder}/socket`,
    ],
    databasePort,
  );

  const site = `${folder}/site`;
  // Debian links in files from other packages, not all of which need be there.
  execFileSync('sh', [
    '-c',
    'cp -rL /usr/share/wordpress "$0" 2>/dev/null; test -f "$0/index.php"',
    site,
  ]);
  rmSync(`${site}/wp-config.php`);
  const plugin = `${site}/wp-content/plugins/unobtrusive-elements`;
  cpSync('demo/cms/wordpress', plugin, { recursive: true });
  cpSync('dist/browser/auto.js', `${plugin}/auto.js`);
  const settings = {
    DB_NAME: 'test',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `127.0.0.1:${databasePort}`,
    WP_HOME: `http://127.0.0.1:${port}`,
    WP_SITEURL: `http://127.0.0.1:${port}`,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
  };
  writeFileSync(
    `${site}/wp-config.php`,
    `<?php ${Object.entries(settings)
      .map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`)
      .join('')}
    $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );
  const install = `define('WP_INSTALLING', true); function wp_new_blog_notification() {}
    require 'wp-load.php'; require 'wp-admin/includes/upgrade.php';
    wp_install('Test', 'admin', 'admin@example.org', false);
    activate_plugin('unobtrusive-elements/unobtrusive-elements.php');
    echo 'post=', wp_insert_post(['post_title' => 'Trees', 'post_status' => 'publish', 'post_content' => $argv[1]]);`;
  const [, id] = /post=(\d+)/.exec(execFileSync(php, ['-r', install, '--', POST], { cwd: site }));
  await start(php, ['-S', `127.0.0.1:${port}`, '-t', site], port);

  const page = await visit(`http://127.0.0.1:${port}/?p=${id}`, async (page) => {
    // The theme asks other sites for avatars.
    await page.setRequestInterception(true);
    page.on('request', (request) =>
      new URL(request.url()).hostname === '127.0.0.1' ? request.continue() : request.abort(),
    );
  });
  await assertEnhanced(page, '.headed table');
  await assertEnhanced(page, '.headless table');
  assert.equal(await page.$eval('abbr', (abbr) => abbr.getAttribute('aria-description')), 'Metres');
});
