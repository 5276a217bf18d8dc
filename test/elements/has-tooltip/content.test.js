import { expect } from '@open-wc/testing';
import '../../../src/elements/offsite-links/define.ts';
import { itWithDevtools, spoken } from '../../support/devtools.js';
import { hover, mouseAway } from '../../support/input.js';
import { afterTest, pause, until } from '../../support/page.js';
import { ABBR, boxOf, hoverOpen, settle, tip, tipText, tooltips } from '../../support/tooltips.js';

describe('what a tooltip says', () => {
  for (const [source, [html, attributes]] of Object.entries({
    title: ['<span title="Tip">x</span>'],
    'data-tooltip': ['<span data-tooltip="Tip" title="Other">x</span>'],
    'an SVG title child': [
      '<svg width="20" height="20"><rect width="20" height="20"><title>Tip</title></rect></svg>',
    ],
    'an attribute in SVG': [
      '<svg width="20" height="20"><rect width="20" height="20" data-tooltip="Tip"/></svg>',
    ],
    'text on the wrapper': ['<span>x</span>', 'text="Tip"'],
    'text on a wrapper of bare words': ['words', 'text="Tip"'],
  })) {
    it(`comes from ${source}, and the browser’s own tip is silenced`, async () => {
      const $ = await tooltips(html, attributes);
      await hoverOpen($('span,rect') ?? $.element);
      expect(tipText()).to.equal('Tip');
      expect(
        $.all('[title]:not([title=""]),title')
          .map((node) => node.title || node.textContent)
          .join(''),
      ).to.equal('');
    });
  }

  it('is the markup of a slotted child, hidden until then', async () => {
    const $ = await tooltips('<button id="b">x</button><span slot="tip">A <b>rich</b> tip</span>');
    expect(boxOf($('b')).width).to.equal(0);
    await hoverOpen($('#b'));
    expect(boxOf($('b')).top).to.be.within(boxOf(tip()).top, boxOf(tip()).bottom);
    $('b').textContent = 'new';
    await pause();
    expect($('#b').getAttribute('aria-description')).to.equal('A new tip');
  });

  it('stays text, with its line breaks and none of the page’s text styles', async () => {
    const $ = await tooltips(
      '<span title="<b>one</b>&#10;two">x</span>',
      'style="text-transform:uppercase;letter-spacing:9px;font:italic 40px serif"',
    );
    await hoverOpen($('span'));
    expect(tipText()).to.equal('<b>one</b>\ntwo');
    expect(boxOf(tip()).height).to.be.above(40);
    expect(getComputedStyle(tip())).to.include({
      letterSpacing: 'normal',
      fontStyle: 'normal',
      fontSize: '14px',
    });
  });

  it('leaves an iframe’s title alone', async () => {
    const $ = await tooltips('<iframe title="Map"></iframe>');
    expect($('iframe').getAttributeNames()).to.eql(['title']);
  });

  it('follows a changed title while open', async () => {
    const $ = await tooltips();
    await hoverOpen($('abbr'));
    $('abbr').title = 'New';
    await pause();
    expect([tipText(), $('abbr').title]).to.eql(['New', '']);
  });

  for (const [how, change] of Object.entries({
    emptied: (abbr) => (abbr.title = ''),
    removed: (abbr) => abbr.removeAttribute('title'),
  })) {
    it(`goes, with its tab stop, when the title is ${how}`, async () => {
      const $ = await tooltips();
      await hoverOpen($('abbr'));
      change($('abbr'));
      await pause();
      expect([tip(), $('abbr').tabIndex, $('abbr').title]).to.eql([undefined, -1, '']);
    });
  }

  it('follows an SVG title that is changed or emptied, and gives it back', async () => {
    const $ = await tooltips('<svg width="20" height="20"><title>One</title></svg>');
    const served = $('svg').outerHTML;
    await hoverOpen($('svg'));
    await mouseAway();
    await until(() => !tip());
    expect($('svg').outerHTML).to.equal(served);
    await hoverOpen($('svg'));
    for (const text of ['Two', '']) {
      $('title').textContent = text;
      await pause();
      expect(tipText()).to.equal(text || undefined);
    }
  });

  it('shows only for cut-off text with when-truncated', async () => {
    const box = (id, width) =>
      `<div id="${id}" title="${id}" style="width:${width}px;overflow:hidden;white-space:nowrap">Some longer text</div>`;
    const $ = await tooltips(box('whole', 250) + box('cut', 40), 'when-truncated');
    await hover($('#whole'));
    await settle();
    expect(tip()).to.equal(undefined);
    await hoverOpen($('#cut'));
    expect(tipText()).to.equal('cut');
  });

  it('costs no listener for each trigger, no layout and no tip until it is used', async () => {
    const { addEventListener } = EventTarget.prototype;
    const { getBoundingClientRect } = Element.prototype;
    afterTest(
      () =>
        Object.assign(EventTarget.prototype, { addEventListener }) &&
        Object.assign(Element.prototype, { getBoundingClientRect }),
    );
    let calls = 0;
    const counted = (original) =>
      function (...parts) {
        calls++;
        return original.apply(this, parts);
      };
    EventTarget.prototype.addEventListener = counted(addEventListener);
    Element.prototype.getBoundingClientRect = counted(getBoundingClientRect);
    const $ = await tooltips(
      Array.from({ length: 2000 }, (_, i) => ABBR.replace('NCC', i)).join(' '),
    );
    await until(() => $.all('[tabindex]').length === 2000);
    expect($.element.shadowRoot.querySelector('div')).to.equal(null);
    expect(calls).to.be.below(100);
  });
});

describe('a screen reader, before any hover', () => {
  for (const [what, [html, expected]] of Object.entries({
    'text as a description': [
      '<button id="t" title="Tip">Save</button>',
      { name: 'Save', description: 'Tip' },
    ],
    'an abbreviation’s meaning': [
      '<abbr id="t" data-tooltip="Tip">T</abbr>',
      { description: 'Tip' },
    ],
    'an icon button’s title as its name': [
      '<button id="t" title="Tip"><svg></svg></button>',
      { name: 'Tip', description: '' },
    ],
    'a field’s title as its name': ['<input id="t" title="Tip">', { name: 'Tip', description: '' }],
    'a bare icon as an image': [
      '<i id="t" data-tooltip="Tip"></i>',
      { role: 'image', name: 'Tip' },
    ],
    'an SVG’s title as its name': [
      '<svg id="t"><title>Tip</title></svg>',
      { name: 'Tip', description: '' },
    ],
    'a wrapper’s tip on the button inside it': [
      '<span data-tooltip="Tip"><button id="t">Save</button></span>',
      { name: 'Save', description: 'Tip' },
    ],
    'a wrapper’s title on the button inside it': [
      '<div title="Tip"><button id="t" disabled>Save</button></div>',
      { name: 'Save', description: 'Tip' },
    ],
    'nothing twice': ['<a id="t" href="#" title="Tip">Tip</a>', { name: 'Tip', description: '' }],
    'the author’s ARIA first': [
      '<button id="t" data-tooltip="Tip" aria-label="Own" aria-describedby="d">x</button><p id="d">Note.</p>',
      { name: 'Own', description: 'Note. Tip' },
    ],
    'an off-site icon link’s title and notice': [
      '<offsite-links><a id="t" href="https://example.org" title="Tip"><img alt=""></a></offsite-links>',
      { name: 'Tip', description: 'opens in a new tab' },
    ],
  })) {
    itWithDevtools(`hears ${what}`, async () => {
      expect(await spoken((await tooltips(html))('#t'))).to.include(expected);
    });
  }
});
