// Each element with some markup, a way to tell that it is at work, and a way to use it.
import { click, hover, mouseAway, press, type } from './input.js';
import { pause, until } from './page.js';

const HOSTILE = '&lt;img src=x onerror=alert(1)&gt;';
const inShadows = (root, selector) =>
  [...root.querySelectorAll('*')].flatMap((host) => [
    ...(host.shadowRoot?.querySelectorAll(selector) ?? []),
  ]);

async function searchFor(root, text) {
  const [field] = inShadows(root.getRootNode(), 'input');
  await click(field);
  field.select();
  await type(text);
}

export const ELEMENTS = {
  'sortable-table': {
    target: 'table',
    html: `<table><thead><tr><th>${HOSTILE}</th><th>N</th></tr></thead><tbody><tr><td rowspan="2">a</td><td>30</td></tr><tr><td>4</td></tr><tr><td>b</td><td>10</td></tr></tbody></table>`,
    mistake: 'first-direction="sideways"',
    event: 'table-sort',
    count: (root) => root.querySelectorAll('button').length / 2,
    async use(root) {
      const header = root.querySelectorAll('th')[1];
      const expected = header.getAttribute('aria-sort') === 'ascending' ? 'a30b10a4' : 'a4b10a30';
      await click(header);
      await until(() => root.querySelector('tbody').textContent === expected);
    },
  },
  'has-tooltip': {
    target: 'abbr',
    html: `<p><abbr title="${HOSTILE}">NCC</abbr></p>`,
    mistake: 'placement="yonder"',
    event: 'tooltip-show',
    count: (root) => root.querySelectorAll('abbr[tabindex]').length,
    async use(root) {
      await mouseAway();
      await hover(root.querySelector('abbr'));
      await until(() => inShadows(root.getRootNode(), '[part=tip]').length === 1);
    },
  },
  'safe-popup': {
    attributes: 'mode="dialog" label="pops up"',
    target: 'a',
    html: `<p><a href="#terms">${HOSTILE}</a></p><p id="terms">Terms</p>`,
    mistake: 'width="wide"',
    event: 'popup-open',
    count: (root) => root.querySelectorAll('[data-ue-icon]').length,
    async use(root) {
      await click(root.querySelector('a'));
      await until(() => inShadows(root.getRootNode(), ':modal').length === 1);
    },
    finish: (root) => root.querySelector('safe-popup').close(),
  },
  'offsite-links': {
    target: 'a',
    html: `<p><a href="https://other.example/?${HOSTILE}">${HOSTILE}</a></p>`,
    mistake: 'internal="a*b"',
    event: 'offsite-navigate',
    count: (root) => root.querySelectorAll('[data-ue-icon]').length,
    async use(root) {
      let count = 0;
      root.addEventListener('offsite-navigate', (event) => (count++, event.preventDefault()));
      await click(root.querySelector('a'));
      await until(() => count === 1);
    },
  },
  'footnote-preview': {
    target: 'a',
    html: `<p>Words<sup><a href="#note">1</a></sup></p><p id="note">${HOSTILE}</p>`,
    mistake: 'show-delay="soon"',
    event: 'preview-show',
    // It marks nothing at load.
    count: (root) => (root.getRootNode().adoptedStyleSheets?.length ? 1 : 0),
    async use(root) {
      await mouseAway();
      await hover(root.querySelector('a'));
      await until(() => inShadows(root.getRootNode(), '[part=preview]').length === 1);
    },
    finish: (root) =>
      root
        .getRootNode()
        .querySelectorAll('footnote-preview')
        .forEach((host) => host.hide?.()),
  },
  'picture-viewer': {
    target: 'img',
    html: `<figure><img alt="Oak" src="/pictures/1600x1200.png" width="200" height="150"><figcaption>${HOSTILE}</figcaption></figure>`,
    event: 'picture-open',
    count: (root) => root.querySelectorAll('img[tabindex]').length,
    async use(root) {
      await click(root.querySelector('img'));
      await until(() => inShadows(root.getRootNode(), ':modal').length === 1);
    },
    finish: (root) =>
      root
        .getRootNode()
        .querySelectorAll('picture-viewer')
        .forEach((host) => host.close?.()),
  },
  'responsive-table': {
    target: 'table',
    html: `<table><thead><tr><th>${HOSTILE}</th><th>N</th></tr></thead><tbody><tr><td>a</td><td>${'w'.repeat(99)}</td></tr><tr><td>b</td><td>10</td></tr></tbody></table>`,
    mistake: 'layout="heap"',
    count: (root) => root.querySelectorAll('table[tabindex]').length,
    async use(root) {
      await until(() => root.querySelector('table[tabindex]'));
      const table = root.querySelector('table');
      table.scrollLeft = 0;
      table.focus();
      // A table that has just arrived is judged again, which can cut a smooth scroll short.
      for (let i = 0; i < 5 && table.scrollLeft === 0; i++) {
        await press(table.closest('[dir=rtl]') ? 'ArrowLeft' : 'ArrowRight');
        await pause(150);
      }
      await until(() => table.scrollLeft !== 0);
    },
  },
  'searchable-table': {
    attributes: 'min-rows="2" filters="Name"',
    target: 'table',
    html: `<table><thead><tr><th>Name</th><th>N</th></tr></thead><tbody><tr><td rowspan="2">${HOSTILE}</td><td>30</td></tr><tr><td>4</td></tr><tr><td>b</td><td>10</td></tr></tbody></table>`,
    mistake: 'page-size="many"',
    event: 'table-search',
    provoke: (root) => searchFor(root, '4'),
    count: (root) => inShadows(root.getRootNode(), 'input').length,
    async use(root) {
      await searchFor(root, '4');
      await until(() => root.querySelectorAll('[data-ue-out]').length === 2);
    },
  },
};
