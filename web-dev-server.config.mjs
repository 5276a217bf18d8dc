import { readFile } from 'node:fs/promises';
import { manualPage } from './scripts/manual-page.mjs';

const MANUAL_PAGE = /^\/(?:README|CHANGELOG|docs\/[\w-]+)\.md$/;

const openDemo = (context, next) => (context.path === '/' ? context.redirect('/demo/') : next());

async function showManual(context, next) {
  await next();
  if (context.status !== 200 || !MANUAL_PAGE.test(context.path)) return;
  const path = context.path.slice(1);
  context.body = manualPage(await readFile(path, 'utf8'), path, 'demo');
  context.type = 'html';
}

export default { middleware: [openDemo, showManual] };
