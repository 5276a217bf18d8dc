import { expect } from '@open-wc/testing';
import { described } from '../support/described.js';
import { openFrame, pause, serve } from '../support/page.js';
import { TREES } from '../support/tables.js';

const scripts = (...names) =>
  names.map((name) => `<script src="/dist/browser/${name}.js"></script>`).join('');
const BODY = `<sortable-table>${TREES}</sortable-table><offsite-links><a href="https://other.example">x</a></offsite-links><safe-popup><a href="/">y</a></safe-popup>`;
const strings = (doc) => [
  doc.querySelector('button').getAttribute('aria-label'),
  ...[...doc.links].map((link) => `${link.textContent} (${described(link)})`),
];
const GERMAN = ['Nach Tree sortieren', 'x (öffnet in neuem Tab)', 'y (öffnet in neuem Fenster)'];

describe('the strings follow the nearest lang', () => {
  for (const [when, html] of Object.entries({
    before: `${scripts('locales', 'unobtrusive')}<div lang="de-AT">${BODY}`,
    after: `<div lang="de">${BODY}${scripts('sortable-table', 'offsite-links', 'safe-popup', 'locales')}`,
  })) {
    it(`with locales.js loaded ${when} the elements`, async () => {
      expect(
        strings((await openFrame(await serve(`<html lang="fr">${html}`))).contentDocument),
      ).to.eql(GERMAN);
    });
  }

  it('by script too, and fall back to English', async () => {
    const { contentDocument: doc } = await openFrame(
      await serve(`${scripts('locales', 'unobtrusive')}<div lang="zh-TW">${BODY}`),
    );
    expect(strings(doc)[0]).to.equal('依Tree排序');
    doc.querySelector('div').lang = 'cy';
    doc.defaultView.customElements
      .get('sortable-table')
      .addMessages('cy', { sortBy: 'Trefnu {column}' });
    await pause();
    expect(strings(doc).slice(0, 2)).to.eql(['Trefnu Tree', 'x (opens in a new tab)']);
  });

  it('when the page’s own lang changes, outside the wrappers', async () => {
    const { contentDocument: doc } = await openFrame(
      await serve(`<html lang="fr">${scripts('locales', 'unobtrusive')}${BODY}`),
    );
    doc.documentElement.lang = 'de';
    await pause();
    expect(strings(doc)).to.eql(GERMAN);
  });

  it('and every language has every string, with its blanks', async () => {
    const source = await (await fetch('/dist/esm/locales.js')).text();
    const modules = await Promise.all(
      source
        .match(/(?<=locales\/)[\w-]+\.js/g)
        .map((file) => import(`/dist/esm/translations/${file}`)),
    );
    const shapes = modules.map((module) =>
      Object.entries(module.default)
        .map(([key, text]) => key + text.match(/\{\w+\}/g)?.sort())
        .join(),
    );
    expect([modules.length, new Set(shapes).size]).to.eql([19, 1]);
  });
});
