import { expect } from '@open-wc/testing';
import { isNarrow } from '../../src/base/targets/selectors.ts';
import '../../src/index.ts';
import { afterTest, frame, mount, pause, until, warnings } from '../support/page.js';
import { TREES } from '../support/tables.js';
import { createElement as h, hydrateRoot } from '/vendor/react.js';

const LINK = '<a href="https://other.example/" rel="me" title="Tip">x</a>';
const CONTENT = `${TREES}<p><abbr title="Tip">x</abbr> <b data-tooltip="Tip">x</b> ${LINK} <a href="https://other.example/" data-tooltip="Tip" aria-describedby="n">y</a></p><p id="n">Note</p>`;
const TAGS = ['sortable-table', 'has-tooltip', 'offsite-links', 'safe-popup'];
const serving = (tags) => tags.map((tag) => `<${tag} targets="article"></${tag}>`).join('');

const permutations = (items) =>
  items.length < 2
    ? [items]
    : items.flatMap((item) =>
        permutations(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
      );

function observe(target, options, callback) {
  const observer = new MutationObserver(callback);
  observer.observe(target, options);
  afterTest(() => observer.disconnect());
}

describe('the markup is as it was served', () => {
  it('after the elements are removed in any order', async () => {
    for (const order of permutations(TAGS)) {
      const $ = await mount(`<article>${CONTENT}</article>`);
      const served = $('article').innerHTML;
      $.root.insertAdjacentHTML('beforeend', serving(TAGS));
      await pause();
      $('has-tooltip').show($('a'));
      for (const tag of order) {
        $(tag).remove();
        await pause();
      }
      expect($('article').innerHTML, `${order}`).to.equal(served);
      expect(document.querySelector('[data-ue-added]')).to.equal(null);
      $.root.remove();
    }
  });

  it('in a region that becomes editable, even from outside the wrappers', async () => {
    const $ = await mount(`<sortable-table><has-tooltip><offsite-links><article></article>`);
    $('article').innerHTML = CONTENT;
    const served = $('article').innerHTML;
    await pause();
    await $('sortable-table').sort(1);
    $.root.contentEditable = 'true';
    await pause();
    expect($('article').innerHTML).to.equal(served);
  });

  it('as far as React can tell, so that it hydrates and keeps what was typed', async () => {
    const href = 'https://other.example/';
    const $ = await mount(
      `<article><p><a href="${href}" title="Tip">x </a><input></p></article>${serving(TAGS)}`,
    );
    const [input, errors] = [$('input'), []];
    const page = h('p', null, h('a', { href, title: 'Tip' }, 'x '), h('input'));
    const root = hydrateRoot($('article'), page, {
      onRecoverableError: (error) => errors.push(error),
    });
    afterTest(() => root.unmount());
    await until(() => Object.keys($('input')).length);
    expect([errors, $('input') === input]).to.eql([[], true]);
  });
});

describe('another script that answers our changes', () => {
  for (const [how, answer] of Object.entries({
    'at once': (link) => link.removeAttribute('target'),
    'with something new each time': (link) => link.hasAttribute('target') && (link.title += '!'),
    'a moment later': (link) => setTimeout(() => link.removeAttribute('target')),
  })) {
    it(`${how} makes us give way, with one warning`, async () => {
      const $ = await mount(`<article>${LINK}</article>`);
      observe($('a'), { attributeFilter: ['target', 'aria-describedby'] }, () => answer($('a')));
      $.root.insertAdjacentHTML('beforeend', serving(['offsite-links']));
      await until(() => warnings.length);
      await pause(50);
      expect([warnings.length, $('a').rel, $('a').target]).to.eql([1, 'me', '']);
    });
  }

  it('by removing our buttons makes us give way too', async () => {
    const $ = await mount(`<article>${TREES}</article>`);
    observe($('table'), { subtree: true, childList: true }, () => $('button')?.remove());
    $.root.insertAdjacentHTML('beforeend', serving(['sortable-table']));
    await until(() => warnings.length);
    expect([warnings.length, $('button')]).to.eql([1, null]);
  });
});

describe('a long page', () => {
  it('gets every sort button with no scrolling, those on screen first', async () => {
    const $ = await mount(`<article>${TREES.repeat(400)}</article>`);
    const last = $('table:last-child');
    last.scrollIntoView();
    await frame();
    let countThen;
    observe(last, { subtree: true, childList: true }, () => (countThen ??= $.all('button').length));
    $.root.insertAdjacentHTML('beforeend', serving(['sortable-table']));
    await until(() => $.all('button').length === 800);
    expect(countThen).to.be.below(800);
  });

  it('is not searched again for a class that no selector names', async () => {
    const $ = await mount(
      `<article>${LINK}</article><offsite-links targets=".post"></offsite-links>`,
    );
    let searches = 0;
    $.root.querySelectorAll = (selector) => (
      searches++,
      Element.prototype.querySelectorAll.call($.root, selector)
    );
    $.root.classList.add('scrolled');
    await pause();
    expect(searches).to.equal(0);
    $.root.classList.add('post');
    await pause();
    expect($('a').target).to.equal('_blank');
  });
});

describe('a targets selector', () => {
  for (const [selector, expected] of Object.entries({
    'table.prices, #stock': true,
    '#results > table': true,
    'table[data-x="a, b c"]': true,
    '.post table': false,
    'table:not(.layout)': false,
    ':is(.post) *': false,
    'main [title]': false,
  })) {
    it(`${selector} is ${expected ? 'narrow' : 'broad'}`, () =>
      expect(isNarrow(selector)).to.equal(expected));
  }
});
