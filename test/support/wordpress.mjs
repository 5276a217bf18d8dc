// Debian's WordPress, with a database of its own, on loopback.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { freePort, untilListening } from '../../scripts/ports.mjs';
import { requireProgram } from '../../scripts/programs.mjs';
import { atEnd, scratchFolder } from '../system/setup.mjs';

const packages = [
  'wordpress',
  'wordpress-theme-twentytwentythree',
  'mariadb-server',
  'php-cli',
  'php-mysql',
  'php-xml',
];
const [, mariadb, php] = [
  '/usr/share/wordpress/wp-content/themes/twentytwentythree',
  '/usr/sbin/mariadbd',
  'php',
].map((name) => requireProgram({ title: 'WordPress with MariaDB', names: [name], packages }));

async function start(command, parameters, port) {
  const child = spawn(command, parameters, { stdio: 'ignore' });
  atEnd(() => child.kill() && once(child, 'exit'));
  await untilListening(port);
}

export const PASSWORD = 'only-for-this-test';

/** `run` runs PHP inside the site, with its further parameters in `$argv`. */
export async function startWordPress() {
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
  const settings = {
    DB_NAME: 'test',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `127.0.0.1:${databasePort}`,
    WP_HOME: `http://127.0.0.1:${port}`,
    WP_SITEURL: `http://127.0.0.1:${port}`,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    FS_METHOD: 'direct',
  };
  writeFileSync(
    `${site}/wp-config.php`,
    `<?php ${Object.entries(settings)
      .map(([name, value]) => `define('${name}', ${JSON.stringify(value)});`)
      .join('')}
    $table_prefix = 'wp_'; require_once ABSPATH . 'wp-settings.php';`,
  );
  const runPhp = (code, ...values) =>
    execFileSync(php, ['-r', code, '--', ...values], { cwd: site, encoding: 'utf8' });
  runPhp(`define('WP_INSTALLING', true); function wp_new_blog_notification() {}
    require 'wp-load.php'; require 'wp-admin/includes/upgrade.php';
    wp_install('Test', 'admin', 'admin@example.org', false, '', '${PASSWORD}');
    update_option('show_avatars', 0);`);
  await start(php, ['-S', `127.0.0.1:${port}`, '-t', site], port);
  return {
    site,
    origin: `http://127.0.0.1:${port}`,
    run: (code, ...values) => runPhp(`require 'wp-load.php'; ${code}`, ...values),
  };
}
