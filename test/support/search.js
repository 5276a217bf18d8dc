import '../../src/index.ts';
import { afterTest, mount, until } from './page.js';
import { table } from './tables.js';

export const PLACES = table(
  'Name|Town|Size|Opened',
  'Érable Hall|Leeds|730 MB|9 March 2020',
  'Straße 9|York|1.1 GB|28 February 2020',
  'C++ (old) #1|Leeds|2 GB|1 April 2020',
  'Birch House|Bath|90 KB|31 March 2020',
  'Leeds Room|York|1 GB|5 May 2019',
);

export const numbered = (count) =>
  table(
    'Row|Kind',
    ...Array.from({ length: count }, (_, i) => `${i + 1}|${i % 2 ? 'oak' : 'ash'}`),
  );

const HOLDER = '[data-ue-added=search]';

/** A table's controls are in its wrapper, or in stand-ins beside it or the box that scrolls it, or after all the panels of its tabs. */
function holdersOf(root) {
  if (root.localName !== 'table') return [...root.querySelectorAll(HOLDER)];
  const siblings = [...root.parentNode.children];
  const panels = siblings.findIndex((sibling) => sibling.matches(HOLDER));
  if (panels > 1 && siblings.length === 3 * panels && siblings[0].localName === 'table') {
    const pair = panels + 2 * siblings.indexOf(root);
    return siblings.slice(pair, pair + 2);
  }
  for (let box = root; box; box = box.parentElement) {
    const [before, after] = [box.previousElementSibling, box.nextElementSibling];
    if (box.matches(HOLDER)) return [box];
    if (before?.dataset.side === 'top') return [before, after];
    if (after?.dataset.side === 'top' && after.nextElementSibling?.dataset.side)
      return [after, after.nextElementSibling];
  }
  return [];
}

export const partsIn = (root, name) =>
  holdersOf(root).flatMap((host) => [
    ...(host.shadowRoot?.querySelectorAll(`[part~=${name}]`) ?? []),
  ]);

export const isShown = (element) => element.getClientRects().length > 0;

/** `wrap` puts markup around the element. */
export async function searchable(
  html = PLACES,
  attributes = '',
  { lang, wrap = (inner) => inner } = {},
) {
  const $ = await mount(wrap(`<searchable-table ${attributes}>${html}</searchable-table>`), lang);
  const element = $('searchable-table');
  const shown = () =>
    $.all('tbody tr')
      .filter(isShown)
      .map((row) => row.cells[0].textContent.trim().split(' ')[0])
      .join(' ');
  return Object.assign($, {
    element,
    /** The first word of each body row on show. */
    shown,
    part: (name) => partsIn($.root, name)[0],
    parts: (name) => partsIn($.root, name),
    find: async (query) => (await element.search(query), shown()),
  });
}

/** Presses the download button, and gives the file's text. */
export async function downloaded($, { URL } = window) {
  const files = [];
  const { createObjectURL } = URL;
  // An address that leads nowhere keeps the browser from saving a file.
  URL.createObjectURL = (blob) => (files.push(blob), 'javascript:void 0');
  afterTest(() => (URL.createObjectURL = createObjectURL));
  $.part('download').click();
  await until(() => files[0]);
  URL.createObjectURL = createObjectURL;
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await files[0].arrayBuffer());
}
