// One page with all eight elements, and the manual's recipes for branding it.
import { readFileSync } from 'node:fs';

const recipes = [...readFileSync('docs/theming.md', 'utf8').matchAll(/```css\n(.*?)```/gs)];
export const [BRAND, BOOTSTRAP, TAILWIND, WORDPRESS, ONE_ELEMENT] = recipes.map(([, css]) => css);

const NAMES = ['Oak Trust', 'Birch Hall', 'Elm Choir', 'Fir School'];
const grant = (_, y) =>
  `<tr><td>${NAMES[y % 4]} ${y + 1}<td>${['Leeds', 'York'][y % 2]}<td>${['Sport', 'Music', 'Arts'][y % 3]}<td>${(y % 27) + 1} March 2024<td>£${((y * 37) % 90) + 10},500`;

// Together they are wider than a phone, in any font.
const HEADERS = ['Name', 'Town', 'Kind', 'Awarded', 'Amount']
  .map((label) => `<th style="min-width:90px">${label}`)
  .join('');

export const ARTICLE = `<script src="/dist/browser/lazy/auto.js" data-scope="main" data-use="sort search responsive tooltips footnotes pictures links"
    data-filters="Town, Kind" data-page-sizes="3, 10" data-download data-layout="cards" data-mode="dialog" data-mark="files mail"></script>
  <main><h1>Grants</h1>
  <p>The <abbr title="Community Woodland Fund">CWF</abbr> paid these in 2024.<sup><a id="ref" href="#note">1</a></sup>
    See <a class="popup" href="#terms">the terms</a>, <a href="/report.pdf">the report</a> or <a id="away" href="https://example.org/">the register</a>.</p>
  <table><thead><tr>${HEADERS}<tbody>${Array.from({ length: 60 }, grant).join('')}</table>
  <figure><img src="/docs/screenshot.png" width="240" alt="A table"><figcaption>Last year</figcaption></figure>
  <p id="terms" hidden>A grant is to be spent within a year.</p>
  <ol><li id="note">The year ends in March. <a href="#ref">Back</a></ol></main>`;

/** Each box, and what a visitor does to see it. */
export const BOXES = {
  field: ['>>> [part~=field]', () => {}],
  tip: ['>>> [part=tip]', (page) => page.hover('abbr')],
  note: ['>>> [part=preview]', (page) => page.hover('#ref')],
  dialog: ['safe-popup >>> dialog[open]', (page) => page.click('a.popup')],
  viewer: ['picture-viewer >>> dialog[open]', (page) => page.click('main img')],
};
