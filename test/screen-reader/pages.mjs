// The pages that are listened to. Each starts with "Start" and ends with "Finish".
const TOWNS = ['Bath', 'Leeds', 'York'];
const rows = (count) =>
  Array.from({ length: count }, (_, i) => `<tr><td>Oak ${i + 1}<td>${TOWNS[i % 3]}`).join('');

export const TREES = `<table><thead><tr><th>Tree<th>Height<th>Town</thead>
  <tr><td>Birch<td>20 m<td>Bath<tr><td>Ash<td>90 cm<td>York</table>`;

export const PROSE = `<p>It was <span title="4 March 2020">last spring</span> here</p>
  <p>The <abbr title="Naval Construction Contract">NCC</abbr> ended</p>
  <p>Birches grow fast<sup><a href="#n1">1</a></sup></p>
  <p>See <a href="https://other.example/">the register</a></p>
  <p><safe-popup mode="dialog"><a href="#terms">Our terms</a></safe-popup></p>
  <p id="terms">Be kind to trees</p>
  <ol><li id="n1">According to <a href="/smith">Smith</a></ol>`;

export const PICTURES = `<p><img src="/demo/picture.svg" alt="Green hills" width="300"></p>
  <figure><img src="/demo/lake.svg" alt="A lake" width="300"><figcaption>Drawn at night</figcaption></figure>`;

export const LONG = `<table><thead><tr><th>Tree<th>Town</thead>${rows(30)}</table>`;

/** With no `attributes`, the page has no script. */
export const pageOf = (content, attributes) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Trees</title>
  ${attributes === undefined ? '' : `<script src="/dist/browser/lazy/auto.js" data-scope="main" ${attributes} defer></script>`}
  <main><p>Start</p>${content}<p>Finish</p></main>`;

/** Too wide for its room, so that it scrolls or becomes cards. */
export const WIDE = `<div style="width:150px">${TREES.replace('<table', '<table style="white-space:nowrap;font-size:24px"')}</div>`;

export const HELP = `<p><has-tooltip trigger="click"><button>Fees</button>
  <span slot="tip">Paid yearly, as in <a href="/fees">the list</a></span></has-tooltip></p>
  <p>Date of birth <span title="Asked for by law">ⓘ</span></p>`;

export const MARKED = `<p><a href="/a.pdf">Report</a></p><p><a href="/b.pdf">Plan as PDF</a></p>
  <p><a href="mailto:a@example.org">Write to us</a></p><p><a href="tel:1">Ring us</a></p>`;

export const HIDDEN_NOTE = `<p>Pigs eat <a href="#mast" data-preview>mast</a></p><p id="mast" hidden>Nuts of forest trees</p>`;

export const GRANTS = `<table><thead><tr><th>Town<th>Amount</thead>
  ${Array.from({ length: 30 }, (_, i) => `<tr><td>${TOWNS[i % 3]}<td>£${100 + i}`).join('')}
  <tfoot><tr><th>Total<td>£3,435</table>`;

export const ASKING = `<p><safe-popup confirm="Cancel this booking?" confirm-label="Yes"><a href="/gone">Give it up</a></safe-popup></p>
  <p><safe-popup mode="dialog" select><a href="/demo/delivery.html#sizes">Size guide</a></safe-popup></p>`;
