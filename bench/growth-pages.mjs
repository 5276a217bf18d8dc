// The pages and the include's options that the growth benchmark combines.
import { tablePage } from './pages.mjs';

const table = (rows) =>
  tablePage(rows, false)
    .match(/<table.*<\/table>/s)[0]
    .replace(' class="sortable"', '');
const repeat = (count, write) => Array.from({ length: count }, (_, i) => write(i)).join('\n');

const sentence = (i) =>
  `<p>The <abbr title="Term number ${i}">T${i}</abbr> survey<sup><a href="#note-${i}" id="ref-${i}">${i + 1}</a></sup>
  is in <a href="https://source${i}.example/">report ${i}</a>.</p>`;
const note = (i) => `<li id="note-${i}">Note ${i}. <a href="#ref-${i}">↩</a></li>`;

/** For each kind of work: the smaller amount, the content, and what the last of it has once it is served. */
export const WORK = {
  rows: { count: 500, content: table, served: 'table [data-ue-header]' },
  tables: {
    count: 25,
    content: (count) => repeat(count, (i) => `<h2>Table ${i}</h2>${table(30)}`),
    served: 'table:last-of-type [data-ue-header]',
  },
  links: {
    count: 1000,
    content: (count) => `${repeat(count, sentence)}<ol>${repeat(count, note)}</ol>`,
    served: 'p:last-of-type [data-ue-icon]',
  },
};

const EVERY_ELEMENT = 'data-use="sort search responsive tooltips links footnotes"';

export const OPTIONS = {
  default: '',
  responsive: 'data-use="sort responsive tooltips links" data-sticky-column',
  pages: 'data-use="sort search tooltips links" data-page-size="25"',
  sticky: `${EVERY_ELEMENT} data-page-size="10" data-sticky-column`,
  cards: `${EVERY_ELEMENT} data-page-size="10" data-layout="cards" data-filters data-download`,
};

export const BUILDS = { lazy: '/dist/browser/lazy/auto.js', 'one-file': '/dist/browser/auto.js' };

export const PLACES = {
  head: (attributes) => `<script ${attributes}></script>`,
  defer: (attributes) => `<script ${attributes} defer></script>`,
  reserve: (attributes) =>
    `<link rel="stylesheet" href="/dist/browser/reserve.css"><script ${attributes} defer></script>`,
};

export const SCREENS = {
  phone: { width: 360, height: 740, isMobile: true, hasTouch: true },
  desktop: { width: 1280, height: 800 },
};

export function growthPage({ work, options, build, place }, count) {
  const include = PLACES[place](`src="${BUILDS[build]}" data-scope="main" ${OPTIONS[options]}`);
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>Growth</title>
    <meta name="viewport" content="width=device-width"><style>td,th{padding:.3em .8em}</style>
    ${include}
    <body>\n<main>${WORK[work].content(count)}</main>`;
}
