import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { test } from 'node:test';
import { assertEnhanced, serve, visit } from './setup.mjs';

test('an Eleventy site from Markdown gets sorting, tooltips and marked links from one include', async () => {
  execFileSync(process.execPath, [resolve('node_modules/@11ty/eleventy/cmd.cjs'), '--quiet'], {
    cwd: 'demo/cms/eleventy',
  });
  const page = await visit((await serve('demo/cms/eleventy/_site')).origin);
  await assertEnhanced(page);
  await page.hover('a');
  const tip = await page.waitForFunction(() =>
    [...document.querySelectorAll('has-tooltip')]
      .map((host) => host.shadowRoot.querySelector('[part=tip]'))
      .find(Boolean),
  );
  assert.equal(await tip.evaluate((box) => box.textContent), 'Tape and patience');
});
