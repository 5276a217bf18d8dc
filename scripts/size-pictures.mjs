// What data-use="pictures" adds to a page of prose: at load, and when the pointer first comes to a picture.
import { readFileSync } from 'node:fs';
import { launch, serveFolder } from './browser.mjs';
import { CONTENTS, gzippedSize, lazyPage, saveData } from './lazy-pages.mjs';

const CONTENT = `${CONTENTS.prose}<img src="/demo/picture.svg" alt="Hills" width="300">`;

const [browser, server] = await Promise.all([launch(), serveFolder()]);

async function measure(features) {
  const page = await browser.newPage();
  let size = 0;
  page.on('request', (request) => {
    if (request.resourceType() === 'script')
      size += gzippedSize(readFileSync(`.${new URL(request.url()).pathname}`));
  });
  await saveData(page);
  server.pages['/lazy'] = lazyPage(CONTENT, { attributes: `data-use="${features}"` });
  await page.goto(`${server.origin}/lazy`, { waitUntil: 'networkidle0' });
  const atLoad = size;
  await page.hover('img');
  await page.waitForNetworkIdle();
  return { atLoad, atApproach: size - atLoad };
}

try {
  const without = await measure('tooltips links');
  const { atLoad, atApproach } = await measure('tooltips links pictures');
  console.log(
    `At load: ${(atLoad - without.atLoad).toFixed(2)} kB more, ${atLoad.toFixed(2)} in all`,
  );
  console.log(`At the first approach: ${atApproach.toFixed(2)} kB`);
} finally {
  await browser.close();
  server.close();
}
