import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { itWithDevtools, spoken, whilePrinting } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { cancel, mount, openFrame, pause, record, serve } from '../../support/page.js';

const AWAY = 'href="https://other.example/page"';
const links = (html, attributes = '') =>
  mount(`<offsite-links ${attributes}>${html}</offsite-links>`);
const marks = (link) => [
  link.getAttribute('target'),
  link.getAttribute('rel'),
  !!link.querySelector('[data-icon]'),
];

describe('an off-site link', () => {
  for (const [name, [link, attributes, expected]] of Object.entries({
    'opens in a new tab, with an icon': [`<a ${AWAY}>x</a>`, '', ['_blank', 'noopener', true]],
    'keeps the author’s target and rel': [
      `<a ${AWAY} target="_self" rel="me">x</a>`,
      'rel="nofollow"',
      ['_self', 'me nofollow noopener', true],
    ],
    'may be declared by rel': [
      '<a href="/x" rel="external">x</a>',
      '',
      ['_blank', 'external noopener', true],
    ],
    'stays in the tab with same-tab': [`<a ${AWAY}>x</a>`, 'same-tab', [null, 'noopener', true]],
    'has no icon with no-icon': [`<a ${AWAY}>x</a>`, 'no-icon', ['_blank', 'noopener', false]],
    'has no icon around an image': [
      `<a ${AWAY}> <img alt="x"> </a>`,
      '',
      ['_blank', 'noopener', false],
    ],
    'works in SVG': [
      '<svg><a xlink:href="https://other.example"><text>x</text></a></svg>',
      '',
      ['_blank', 'noopener', false],
    ],
    'works in an image map': [
      `<map><area ${AWAY} alt="x"></map>`,
      '',
      ['_blank', 'noopener', false],
    ],
  })) {
    it(name, async () => {
      expect(marks((await links(link, attributes))('a,area'))).to.eql(expected);
    });
  }

  it('is none of these', async () => {
    const html = `<a href="/x">x</a><a href="mailto:a@other.example">x</a><a href="http://[">x</a><a ${AWAY} download="">x</a><p data-offsite="false"><a ${AWAY}>x</a></p><a href="https://a.own.example">x</a>`;
    expect((await links(html, 'internal="*.own.example"'))('offsite-links').innerHTML).to.equal(
      html,
    );
  });

  it('is judged against the base address', async () => {
    const { contentDocument } = await openFrame(
      await serve(
        '<script src="/dist/browser/offsite-links.js"></script><base href="https://other.example/"><offsite-links><a href="x">x</a></offsite-links>',
      ),
    );
    expect(contentDocument.querySelector('a').target).to.equal('_blank');
  });

  it('is marked when it arrives, and unmarked when its address or region changes', async () => {
    const $ = await links('<p></p>');
    $('p').innerHTML = `<a ${AWAY} rel="me">x</a><a ${AWAY}>y</a>`;
    await pause();
    $('a').relList.add('author');
    $('a').setAttribute('href', '/home');
    await pause();
    expect($('a').outerHTML).to.equal('<a href="/home" rel="me author">x</a>');
    expect($('a+a').target).to.equal('_blank');
    $('p').dataset.offsite = 'false';
    await pause();
    expect($('a+a').outerHTML).to.equal(`<a ${AWAY}>y</a>`);
  });

  for (const [name, text] of Object.entries({
    'plain text': 'several words that wrap',
    'a trailing space': 'several words that wrap\n',
    markup: 'several words <b>that wrap</b>',
  })) {
    it(`keeps its icon beside the last word at every width, after ${name}`, async () => {
      const $ = await links(`<p>Some <a ${AWAY}>${text}</a> end</p>`);
      const letter = new Range();
      expect($('p').textContent).to.match(/wrap \(opens in a new tab\)\s+end/);
      const last = ($('b') ?? $('a')).firstChild;
      letter.setStart(last, last.data.trimEnd().length - 1);
      letter.setEnd(last, last.data.trimEnd().length);
      for (let width = 80; width < 260; width++) {
        $('p').style.width = `${width}px`;
        expect([...$('[data-icon]').getClientRects()].at(-1).top, `at ${width}`).to.be.closeTo(
          letter.getBoundingClientRect().top,
          3,
        );
        expect($('p').scrollWidth).to.be.at.most(width + 5);
      }
    });
  }

  for (const [what, [html, name]] of Object.entries({
    'after its text': [`<a ${AWAY}>Docs</a>`, 'Docs (opens in a new tab)'],
    'after its aria-label': [`<a ${AWAY} aria-label="Docs">x</a>`, 'Docs (opens in a new tab)'],
    'after what labels it': [
      `<a ${AWAY} aria-labelledby="l">x</a><i id="l">Docs</i>`,
      'Docs (opens in a new tab)',
    ],
    'after its image': [`<a ${AWAY}><img alt="Docs"></a>`, 'Docs (opens in a new tab)'],
    'only once when the author wrote it': [
      `<a ${AWAY}>Docs (opens in new window)</a>`,
      'Docs (opens in new window)',
    ],
    'not when it stays in the tab': [`<a ${AWAY} target="_self">Docs</a>`, 'Docs'],
  })) {
    itWithDevtools(`is announced ${what}`, async () => {
      expect((await spoken((await links(html))('a'))).name).to.equal(name);
    });
  }

  itWithDevtools('is followed by its address in print', async () => {
    const $ = await links(`<a ${AWAY}>Docs</a><safe-popup></safe-popup>`);
    await whilePrinting(() =>
      expect(getComputedStyle($('[data-icon]'), '::after').content).to.contain(
        'https://other.example/page',
      ),
    );
  });

  it('can be stopped by cancelling offsite-navigate, for a click or Enter', async () => {
    const $ = await links(`<a ${AWAY}>Docs</a>`);
    const [events, clicks] = [cancel('offsite-navigate'), record('click')];
    await click($('a'));
    $('a').focus();
    await press('Enter');
    expect(events.map(({ url }) => url)).to.eql(Array(2).fill('https://other.example/page'));
    expect(clicks.map((event) => event.defaultPrevented)).to.eql([true, true]);
  });

  it('leaves modified and cancelled clicks to the browser', async () => {
    const $ = await links(`<a ${AWAY}>Docs</a>`);
    const events = record('offsite-navigate');
    cancel('click');
    for (const key of ['Control', 'Shift']) await click($('a'), { key });
    $('a').onclick = () => false;
    await click($('a'));
    expect(events).to.eql([]);
  });
});
