// The manual's React sample, rendered on a server and then hydrated, as on a Next page that is loaded directly.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { serve, visit } from './setup.mjs';

const [, sample] = /```tsx\n(.*?)```/s.exec(readFileSync('docs/frameworks.md', 'utf8'));

test('the handler in the React sample fires after hydration', async (context) => {
  const { outputFiles } = await build({
    stdin: {
      contents: `${sample}
        import { hydrateRoot } from 'react-dom/client';
        import { renderToString } from 'react-dom/server.browser';
        const root = document.querySelector('#root');
        root.innerHTML = renderToString(<Trees />);
        window.logged = [];
        console.log = console.error = (text) => logged.push(text);
        hydrateRoot(root, <Trees />);`,
      loader: 'tsx',
      resolveDir: process.cwd(),
    },
    bundle: true,
    jsx: 'automatic',
    write: false,
  });
  const server = await serve();
  server.pages['/app.js'] = outputFiles[0].text;
  server.pages['/page'] =
    '<!doctype html><html lang="en"><meta charset="utf-8"><div id="root"></div><script src="/app.js"></script>';
  const page = await visit(`${server.origin}/page`);
  context.after(() => page.close());
  await page.waitForSelector('th button');
  await page.click('th');
  await page.waitForFunction('logged.length');
  assert.deepEqual(await page.evaluate('logged'), ['text']);
  assert.deepEqual(page.problems, []);
});
