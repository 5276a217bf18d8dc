// Real downloads, opened in LibreOffice.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { requireProgram } from '../../scripts/programs.mjs';
import { scratchFolder, serve, visit } from './setup.mjs';

const soffice = requireProgram({
  title: 'LibreOffice',
  names: ['soffice'],
  packages: ['libreoffice-calc-nogui'],
});
const server = await serve();
const profile = scratchFolder();
const LOCALE_IDS = { en: 1033, de: 1031 };

async function download(lang, rows) {
  const folder = scratchFolder();
  server.pages['/sheet'] =
    `<!doctype html><html lang="${lang}"><meta charset="utf-8"><title>sheet</title>
    <script src="/dist/browser/unobtrusive.js" defer></script>
    <searchable-table download><table><tr><th>Name<th>Value
    ${rows.map((cells) => `<tr><td>${cells.join('<td>')}`).join('')}</table></searchable-table>`;
  const page = await visit(`${server.origin}/sheet`);
  const session = await page.createCDPSession();
  await session.send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
  await (await page.waitForSelector('>>> [part~=download]')).click();
  for (let tries = 0; tries < 200 && !existsSync(`${folder}/sheet.csv`); tries++) await pause(50);
  await page.close();
  return folder;
}

/** What each cell becomes: a number, a text, or "formula". */
function open(folder, separator, lang) {
  execFileSync(
    soffice,
    [
      `-env:UserInstallation=file://${profile}`,
      '--headless',
      `--infilter=CSV:${separator.charCodeAt(0)},34,76,1,,${LOCALE_IDS[lang]}`,
      ...['--convert-to', 'fods', '--outdir', folder, `${folder}/sheet.csv`],
    ],
    { stdio: 'ignore' },
  );
  const sheet = readFileSync(`${folder}/sheet.fods`, 'utf8');
  return [...sheet.matchAll(/<table:table-cell ([^>]*[^/])>\s*<text:p>(.*?)<\/text:p>/g)].map(
    ([, attributes, text]) => {
      const number = /office:value="(.*?)"/.exec(attributes)?.[1];
      if (attributes.includes('table:formula')) return 'formula';
      return number ? +number : text.replaceAll('&apos;', "'");
    },
  );
}

test('a spreadsheet gets figures as numbers, and runs nothing however it splits', async () => {
  const folder = await download('en', [
    ['Érable', '412<sup>1</sup>'],
    ['=1+1', '−5'],
    ['see;=1+1;x', '01234'],
  ]);
  const cells = ['Name', 'Value', 'Érable', 412, "'=1+1", -5, "see;'=1+1;x", 1234];
  assert.deepEqual(open(folder, ',', 'en'), cells);
  assert.ok(!open(folder, ';', 'en').includes('formula'));
});

test('a German spreadsheet gets its decimal commas', async () => {
  const folder = await download('de', [
    ['Tee', '1.234,5'],
    ['Saft,=1+1,x', '-0,5'],
  ]);
  assert.deepEqual(open(folder, ';', 'de').slice(2), ['Tee', 1234.5, "Saft,'=1+1,x", -0.5]);
  assert.ok(!open(folder, ',', 'de').includes('formula'));
});
