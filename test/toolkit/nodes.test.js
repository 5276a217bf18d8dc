import { expect } from '@open-wc/testing';
import { mark } from '../../src/base/element/marks.ts';
import { adoptStyles, changeTag, toggle } from '../../src/toolkit.ts';
import { afterTest, mount, openFrame, serve, until } from '../support/page.js';

const displayOf = (element) => element.ownerDocument.defaultView.getComputedStyle(element).display;

describe('toggle', () => {
  it('reveals whatever hid an element, with its proper display', async () => {
    const $ = await mount(
      '<style>.gone{display:none}</style><table><tr class="gone"><td>x</table><p hidden></p><b style="display:none"></b>',
    );
    expect(['tr', 'p', 'b'].map((tag) => toggle($(tag)) && displayOf($(tag)))).to.eql([
      'table-row',
      'block',
      'inline',
    ]);
  });

  it('hides, obeys force, and restores an inline display', async () => {
    const p = (await mount('<p style="display:grid"></p>'))('p');
    expect([toggle(p, true), toggle(p), toggle(p, false), displayOf(p)]).to.eql([
      true,
      false,
      false,
      'none',
    ]);
    expect([toggle(p), displayOf(p)]).to.eql([true, 'grid']);
  });

  it('fades, can turn back midway, and does not fade under reduced motion', async () => {
    const p = (await mount('<p>x</p>'))('p');
    const { matchMedia } = window;
    afterTest(() => Object.assign(window, { matchMedia }));
    window.matchMedia = () => ({ matches: false });
    toggle(p, undefined, { fade: 5000 });
    expect([displayOf(p), toggle(p), p.getAnimations().length]).to.eql(['block', true, 0]);
    toggle(p, false, { fade: 20 });
    await until(() => displayOf(p) === 'none');
    window.matchMedia = (query) => ({ matches: query.includes('reduce') });
    toggle(p, true, { fade: true });
    expect(p.getAnimations()).to.eql([]);
  });
});

describe('changeTag', () => {
  it('keeps attributes, child nodes and focus', async () => {
    const $ = await mount('<div id="x" @click="y" style="color: red;">a<input></div>');
    const input = $('input');
    input.focus();
    const section = changeTag($('div'), 'SECTION');
    expect($.root.innerHTML).to.equal(
      '<section id="x" @click="y" style="color: red;">a<input></section>',
    );
    expect([section.lastChild, document.activeElement]).to.eql([input, input]);
  });
});

describe('adoptStyles', () => {
  it('adds CSS once under a strict policy, until its last user withdraws', async () => {
    const { contentDocument: doc } = await openFrame(
      await serve('<!doctype html><p>', { 'content-security-policy': "default-src 'self'" }),
    );
    const [first, second] = [1, 2].map(() => adoptStyles(doc, 'p{display:flex}'));
    first();
    first();
    expect([doc.adoptedStyleSheets.length, displayOf(doc.querySelector('p'))]).to.eql([1, 'flex']);
    second();
    expect(doc.adoptedStyleSheets).to.have.length(0);
  });

  it('keeps its sheet when the page assigns its own, from any iterable', async () => {
    const { contentDocument: doc } = await openFrame(await serve('<!doctype html><p>'));
    adoptStyles(doc, 'p{display:flex}');
    doc.adoptedStyleSheets = new Set([new doc.defaultView.CSSStyleSheet()]);
    expect([doc.adoptedStyleSheets.length, displayOf(doc.querySelector('p'))]).to.eql([2, 'flex']);
  });
});

describe('a ledger in an editor’s markup', () => {
  it('can’t plant a handler or an address, and may be damaged', async () => {
    const $ = await mount(
      `<a data-ue-x='{"onclick":["go()",""],"href":["javascript:go()","/"]}' href="/"></a><b data-ue-x="[null"></b>`,
    );
    for (const element of $.all('*')) mark(element, 'data-ue-x');
    expect($.root.innerHTML).to.equal('<a href="/"></a><b></b>');
  });
});
