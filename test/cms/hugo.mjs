import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { test } from 'node:test';
import { requireProgram } from '../../scripts/programs.mjs';
import { assertEnhanced, scratchFolder, serve, visit } from '../system/setup.mjs';

test('the Hugo partial enhances a post, and the shortcode makes an escaped popup', async () => {
  const site = scratchFolder();
  cpSync('demo/cms/hugo', site, { recursive: true });
  for (const [path, text] of Object.entries({
    'config.toml': 'baseURL = "/"',
    'static/js/auto.js': readFileSync('dist/browser/auto.js'),
    'layouts/_default/single.html':
      '<!doctype html><html lang="en">{{ partial "unobtrusive.html" . }}<article>{{ .Content }}</article>',
    'content/trees.md': `${readFileSync('demo/cms/eleventy/index.md')}\n{{< popup href="/trees/?a=1&b" text=\`"<b>Go\` mode="dialog" width="400" >}}`,
  })) {
    mkdirSync(dirname(`${site}/${path}`), { recursive: true });
    writeFileSync(`${site}/${path}`, text);
  }
  execFileSync(
    requireProgram({ title: 'Hugo', names: ['hugo'], packages: ['hugo'] }),
    ['--quiet'],
    { cwd: site },
  );

  const page = await visit(`${(await serve(`${site}/public`)).origin}/trees/`);
  await assertEnhanced(page);
  await page.click('safe-popup a');
  assert.equal(await page.$eval('>>> [part=title]', (title) => title.textContent), '"<b>Go');
});
