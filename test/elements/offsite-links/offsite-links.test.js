import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { described, hasIcon } from '../../support/described.js';
import { engine, itWithDevtools, spoken, whilePrinting } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { cancel, mount, openFrame, pause, record, serve } from '../../support/page.js';

const AWAY = 'href="https://other.example/page"';
const links = (html, attributes = '') =>
  mount(`<offsite-links ${attributes}>${html}</offsite-links>`);
const marks = (link) => [link.getAttribute('target'), link.getAttribute('rel'), hasIcon(link)];

describe('an off-site link', () => {
  for (const [name, [link, attributes, expected]] of Object.entries({
    'opens in a new tab, with an icon': [`<a ${AWAY}>x</a>`, '', ['_blank', 'noopener', true]],
    'keeps the author’s target and rel': [
      `<a ${AWAY} target="_self" rel="me">x</a>`,
      'rel="nofollow"',
      ['_self', 'me nofollow noopener', true],
    ],
    'keeps a named target, which noopener would stop it from sharing': [
      `<a ${AWAY} target="help">x</a>`,
      '',
      ['help', null, true],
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
      expect(hasIcon($('a'))).to.equal(true);
      const last = ($('b') ?? $('a')).firstChild;
      letter.setStart(last, last.data.trimEnd().length - 1);
      letter.setEnd(last, last.data.trimEnd().length);
      for (let width = 80; width < 260; width++) {
        $('p').style.width = `${width}px`;
        expect([...$('a').getClientRects()].at(-1).top, `at ${width}`).to.be.closeTo(
          letter.getBoundingClientRect().top,
          3,
        );
        // After a space, some browsers let the icon hang past the end of the line.
        expect($('p').scrollWidth).to.be.at.most(width + (text.endsWith('\n') ? 22 : 5));
      }
    });
  }

  const NOTICE = 'opens in a new tab';
  for (const [what, [html, name, description]] of Object.entries({
    'after its text': [`<a ${AWAY}>Docs</a>`, 'Docs', NOTICE],
    'after its aria-label': [`<a ${AWAY} aria-label="Docs">x</a>`, 'Docs', NOTICE],
    'after what labels it': [
      `<a ${AWAY} aria-labelledby="l">x</a><i id="l">Docs</i>`,
      'Docs',
      NOTICE,
    ],
    'when it labels itself': [
      `<a ${AWAY} id="m" aria-labelledby="m l">More</a><i id="l">Docs</i>`,
      'More Docs',
      NOTICE,
    ],
    'when its paragraph describes it': [
      `<p id="p">See <a ${AWAY} aria-describedby="p">Docs</a></p>`,
      'Docs',
      `See Docs ${NOTICE}`,
    ],
    'after its image': [`<a ${AWAY}><img alt="Docs"></a>`, 'Docs', NOTICE],
    'after its title': [`<a ${AWAY} title="Manual">Docs</a>`, 'Docs', `Manual (${NOTICE})`],
    'only once when the author wrote it': [
      `<a ${AWAY}>Docs (opens in new window)</a>`,
      'Docs (opens in new window)',
      '',
    ],
    'not when it stays in the tab': [`<a ${AWAY} target="_self">Docs</a>`, 'Docs', ''],
  })) {
    it(`is announced ${what}`, async () => {
      const link = (await links(html))('a');
      expect(described(link)).to.equal(description);
      if (engine === 'chromium') expect(await spoken(link)).to.include({ name, description });
    });
  }

  it('is announced when its new tab comes from the page’s base', async () => {
    const { contentDocument: doc } = await openFrame(
      await serve(
        `<script src="/dist/browser/offsite-links.js"></script><base target="_blank"><offsite-links same-tab><a ${AWAY}>x</a></offsite-links>`,
      ),
    );
    expect([doc.links[0].getAttribute('target'), described(doc.links[0])]).to.eql([null, NOTICE]);
  });

  it('gets no child, so the author’s selectors still match', async () => {
    const $ = await links(
      `<a ${AWAY} title="Feed"></a><a ${AWAY}><img alt="x"></a><a ${AWAY}>x </a>`,
    );
    expect([$.all('a:empty').length, $.all('a>img:only-child').length]).to.eql([1, 1]);
    expect($.all('a').map((link) => link.childNodes.length)).to.eql([0, 1, 1]);
  });

  const PICTURE = 'url(/demo/picture.svg)';
  const UNSEEN = 'position:absolute;clip-path:inset(50%)';
  for (const [where, [style, content, expected = false]] of Object.entries({
    'the theme draws one after it': ['a[href^=http]::after{content:"↗"}', 'x'],
    'the theme draws one for the target that we set': ['a[target]::after{content:"↗"}', 'x'],
    'the theme draws one before it': [`a::before{content:${PICTURE}}`, 'x'],
    'the theme draws one as a background': [`a{background:${PICTURE} no-repeat right}`, 'x'],
    'it ends in a drawing': ['', `x <svg></svg><span style="${UNSEEN}">external</span>`],
    'it ends in an icon font': ['', 'x <i class="fa"></i>'],
    'it ends in an arrow': ['', 'x ↗'],
    'its text is for screen readers alone': ['', `<img alt=""><span style="${UNSEEN}">x</span>`],
    'its text is replaced by a picture': ['a{display:block;text-indent:-999em}', 'x'],
    'it is a card': ['span{display:block}', '<span>Title</span><span>Text</span>'],
    'it is a column': ['a{display:flex;flex-direction:column}', '<b>Title</b> Text'],
    'it spreads its words and a badge apart': [
      'a{display:flex;justify-content:space-between}',
      'Inbox <span>14</span>',
    ],
    'it would be moved off centre': ['a{display:flex;justify-content:space-around}', 'Inbox'],
    'it is a grid': ['a{display:grid;grid-template-columns:1fr auto}', 'Inbox <span>14</span>'],
    'it lends its content to a grid': ['a{display:contents}', 'Inbox <span>14</span>'],
    'it would spread, but has only words': [
      'a{display:flex;justify-content:space-between}',
      ' <span>Inbox</span> ',
      true,
    ],
    'it has a badge beside its words': ['a{display:flex;gap:1em}', 'Inbox <span>14</span>', true],
    'it is a button': ['a{display:inline-flex}', '<svg></svg><span>Go</span>', true],
    'it has a gradient for an underline': ['a{background:linear-gradient(red,red)}', 'x', true],
  })) {
    it(`gets ${expected ? 'an' : 'no'} icon where ${where}`, async () => {
      const $ = await links(`<style>${style}</style><a ${AWAY}>${content}</a>`);
      expect([hasIcon($('a')), described($('a'))]).to.eql([expected, NOTICE]);
    });
  }

  it('takes its icon’s colour and shape from the custom properties', async () => {
    const $ = await links(
      `<a ${AWAY}>x</a>`,
      'style="--offsite-links-icon-color:red;--offsite-links-icon-shape:circle(40%)"',
    );
    const { borderLeftColor, clipPath } = getComputedStyle($('a'), '::after');
    expect(borderLeftColor).to.equal('rgb(255, 0, 0)');
    expect(clipPath).to.contain('circle(40%');
  });

  itWithDevtools('is followed by its address in print', async () => {
    const $ = await links(`<a ${AWAY}>Docs</a><safe-popup></safe-popup>`);
    await whilePrinting(() =>
      expect(getComputedStyle($('a'), '::after').content).to.contain('https://other.example/page'),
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
