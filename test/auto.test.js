import { expect } from '@open-wc/testing';
import { click } from './support/input.js';
import { openFrame, serve, until } from './support/page.js';
import { TREES } from './support/tables.js';

const auto = (attributes = '') => `<script src="/dist/browser/auto.js" ${attributes}></script>`;
const table = (attributes) => TREES.replace('<table', `<table ${attributes}`);
const LEFT_ALONE = `<aside>${TREES}<b title="t">x</b><a href="https://other.example">x</a></aside>`;
const CLASSIC = `${table('class="sortableTable"')}${table('class="sortable"')}${table('class="tablesorter"')}${table('data-sortable')}
  <b class="hastooltip" title="t">x</b><a rel="me external" href="/x">x</a><a class="popup" href="/y">y</a>`;

const load = async (html) =>
  (await openFrame(await serve(`<!doctype html>${html}`))).contentDocument;
const counts = (root) =>
  ['button', 'b[tabindex]', '[target]', '[data-ue-icon=popup]']
    .map((selector) => root.querySelectorAll(selector).length)
    .join();

describe('auto.js', () => {
  for (const [where, html] of Object.entries({
    'in the head': `${auto()}<body>${CLASSIC}${LEFT_ALONE}`,
    'in the body': `${CLASSIC}${auto()}${LEFT_ALONE}`,
    'deferred, and twice': `${auto('defer')}${auto()}${CLASSIC}${LEFT_ALONE}`,
    'injected after load': `${CLASSIC}${LEFT_ALONE}<script>onload = () => document.head.append(Object.assign(document.createElement('script'), { src: '/dist/browser/auto.js' }))</script>`,
  })) {
    it(`${where} enhances class-based markup and nothing else`, async () => {
      const doc = await load(html);
      await until(() => counts(doc) === '8,1,1,1');
      expect(
        doc.querySelector('aside [data-ue-table],aside [data-ue-tip],aside [target]'),
      ).to.equal(null);
    });
  }

  it('follows the classic conventions', async () => {
    const doc = await load(auto() + CLASSIC);
    const headers = [...doc.querySelector('tr').cells];
    const seen = [];
    for (const i of [1, 1, 0]) {
      await click(headers[i]);
      seen.push(headers.map(({ className }) => className).join());
    }
    expect(seen).to.eql([',sortedDescending', ',sortedAscending', 'sortedDescending,']);
    expect(doc.querySelector('has-tooltip').placement).to.equal('cursor');
  });

  it('enhances everything in data-scope, also after the body is replaced', async () => {
    const article = LEFT_ALONE.replaceAll('aside', 'article');
    const doc = await load(`${auto('data-scope="article, .post"')}${article}${LEFT_ALONE}`);
    expect(counts(doc)).to.equal('2,1,1,0');
    doc.body = Object.assign(doc.createElement('body'), { innerHTML: article + article });
    // The repeated title is one tab stop.
    await until(() => counts(doc) === '4,1,2,0');
  });

  it('in its lazy form sorts too, under the strict content policy', async () => {
    const script = auto('data-scope="aside"').replace('auto.js', 'lazy/auto.js');
    const policy = "default-src 'self'; require-trusted-types-for 'script'";
    const { contentDocument: doc } = await openFrame(
      await serve(`<!doctype html>${script}${LEFT_ALONE}`, { 'content-security-policy': policy }),
    );
    await until(() => counts(doc) === '2,1,1,0');
    await click(doc.querySelector('th'));
    await until(() => doc.querySelector('[aria-sort]'));
    expect(doc.querySelector('td').textContent).to.equal('Ash');
  });
});
