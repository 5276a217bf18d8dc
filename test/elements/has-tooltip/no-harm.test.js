import { expect } from '@open-wc/testing';
import { itWithDevtools, touch } from '../../support/devtools.js';
import { click, hover, mouseAway, press } from '../../support/input.js';
import { afterTest, frame, mount, pause, record, until } from '../../support/page.js';
import {
  ABBR,
  boxOf,
  hoverOpen,
  settle,
  tip,
  tips,
  tipText,
  tooltips,
} from '../../support/tooltips.js';

describe('a title', () => {
  it('is untouched until the pointer arrives, and back when it has gone', async () => {
    const html = '<p>See <a href="#" title="Tip">this</a> and <img title="That" alt="that"></p>';
    const $ = await tooltips(html);
    expect($.element.innerHTML).to.equal(html);
    await hoverOpen($('a'));
    expect($('a').title).to.equal('');
    await mouseAway();
    await until(() => !tip());
    expect($.element.innerHTML).to.equal(html);
  });

  it('is there for a lightbox that reads it on a click', async () => {
    const $ = await tooltips('<p>See <b title="Caption">this</b></p>');
    const titles = [];
    record('click', $('b'), () => titles.push($('b').title));
    await hoverOpen($('b'));
    await click($('b'));
    expect(titles).to.eql(['Caption']);
  });

  for (const [how, [style, attribute]] of Object.entries({
    'draws a tip from it': ['b:hover::after{content:attr(title);position:absolute}', 'title'],
    'draws a tip from data-tooltip': [
      'b:hover::before{content:attr(data-tooltip);position:absolute}',
      'data-tooltip',
    ],
    'styles the element by it': ['[title=Feed]{padding:1em;color:red}', 'title'],
  })) {
    it(`is left to a theme that ${how}`, async () => {
      const $ = await tooltips(`<style>${style}</style><b ${attribute}="Feed">x</b>`);
      await hover($('b'));
      await settle();
      expect([tip(), $('b').getAttribute(attribute)]).to.eql([undefined, 'Feed']);
    });
  }
});

describe('a tab stop', () => {
  for (const [what, [html, expected]] of Object.entries({
    'an abbreviation': ['<abbr id="t" title="Long form">LF</abbr>', true],
    'a date that hides its time': ['<time id="t" title="3 May, 10:00">today</time>', true],
    'an icon with a tip of ours': ['<i id="t" data-tooltip="Help"></i>', true],
    'text that its title repeats': ['<span id="t" title="Words">words</span>', false],
    'an empty span': ['<span id="t" title="ctx_ver=1">&nbsp;</span>', false],
    'a span of hidden text': [
      '<span id="t" title="Meta"><i style="display:none">x</i></span>',
      false,
    ],
    'an image': ['<img id="t" title="Photo" alt="x">', false],
    'an option': [
      '<span role="listbox"><span role="option" id="t" data-tooltip="Tip">x</span></span>',
      false,
    ],
    'a span around a focusable': ['<span id="t" title="Tip">a <i tabindex="0">b</i></span>', false],
    'a component': ['<my-button id="t" data-tooltip="Tip">x</my-button>', false],
  })) {
    it(`${expected ? 'goes' : 'does not go'} to ${what} in an article`, async () => {
      expect((await tooltips(`<p>Text ${html}</p>`))('#t').tabIndex).to.equal(expected ? 0 : -1);
    });
  }

  it('goes to an icon that the author wrapped singly', async () => {
    expect((await tooltips('<i title="Help"></i>'))('i').tabIndex).to.equal(0);
  });
});

describe('a tip gets out of the way', () => {
  const tabIn = async ($) => {
    $('#start').focus();
    await press('Tab');
    await until(() => tip());
  };

  for (const [how, [html, use]] of Object.entries({
    'Enter is pressed': ['<button id="t" title="Tip">x</button>', () => press('Enter')],
    'its field is typed in': ['<input id="t" title="Tip">', () => press('a')],
    'its menu opens': [
      '<button id="t" title="Tip">x</button>',
      ($) => $('#t').setAttribute('aria-expanded', 'true'),
    ],
  })) {
    it(`when ${how}`, async () => {
      const $ = await tooltips(html);
      await tabIn($);
      await use($);
      await until(() => !tip());
      expect($('#t').title).to.equal('Tip');
    });
  }

  for (const html of [
    '<button id="t" title="Tip">x</button>',
    '<input id="t" title="Tip">',
    '<select id="t" title="Tip" size="2"><option>a</select>',
  ]) {
    it(`and does not arrive after a click on ${html.match(/\w+/)}`, async () => {
      const $ = await tooltips(html, 'show-delay="150"');
      await pause(320);
      await click($('#t'));
      await pause(400);
      expect(tip()).to.equal(undefined);
    });
  }

  it('of the label and the link around its trigger', async () => {
    await mouseAway();
    const $ = await mount(
      `<p style="margin:150px"><label><input type="checkbox"><has-tooltip show-delay="0">${ABBR}</has-tooltip></label>`,
    );
    const clicks = record('click', $('label'));
    await hoverOpen($('abbr'));
    await click(tip());
    expect([$('input').checked, clicks.length, tips().length]).to.eql([false, 0, 1]);
  });

  it('of the next item in a hover menu', async () => {
    await mouseAway();
    const $ = await mount(
      `<style>#m ul{display:none;position:absolute;margin:0} #m:hover ul{display:block} #m a{display:block;padding:12px}</style>
      <div id="m" style="margin:150px">Menu<ul><li><a id="a" href="#a">First item</a><li><a id="b" href="#b" title="Tip">Second</a></ul></div>
      <has-tooltip targets="#m" show-delay="0"></has-tooltip>`,
    );
    const clicks = record('click', document, (event) => event.preventDefault());
    await hover($('#m'));
    await hoverOpen($('#b'));
    await click(tip());
    expect([clicks[0].target.id, tip()]).to.eql(['a', undefined]);
  });

  it('but can be hovered where it covers no other item', async () => {
    const $ = await tooltips('<nav><a href="#" title="Tip">Home</a></nav>', 'placement="bottom"');
    await hoverOpen($('a'));
    await hover(tip());
    await settle();
    expect(tipText()).to.equal('Tip');
  });

  it('of the pointer that it follows', async () => {
    const $ = await tooltips(ABBR, 'follow-cursor');
    await hoverOpen($('abbr'));
    const { x, y } = boxOf(tip());
    expect(document.elementFromPoint(x + 5, y + 5)).not.to.equal($.element);
  });

  itWithDevtools('of a link’s own menu, if it only repeats the link', async () => {
    const $ = await tooltips('<a href="#" title="Home">Home</a>');
    await touch($('a'), 800);
    expect(tip()).to.equal(undefined);
  });
});

describe('a tip', () => {
  it('can be hovered in a dialog that a component draws around its trigger', async () => {
    const $ = await tooltips(`<div id="box">${ABBR}</div>`);
    const root = $('#box').attachShadow({ mode: 'open' });
    root.innerHTML = '<dialog><button>OK</button><slot></slot></dialog>';
    root.firstChild.showModal();
    await hover($('abbr'));
    await until(() => tip(root));
    await hover(tip(root));
    await settle();
    const { x, y } = boxOf(tip(root));
    expect(root.elementFromPoint(x + 9, y + 9).localName).to.equal('has-tooltip');
  });

  itWithDevtools('can be hovered in a fullscreen element', async () => {
    const $ = await tooltips(
      `<section style="padding:100px"><button>Go</button> ${ABBR}</section>`,
    );
    $('section button').onclick = () => $('section').requestFullscreen();
    afterTest(() => document.exitFullscreen());
    await click($('section button'));
    await until(() => document.fullscreenElement);
    await settle();
    await hoverOpen($('abbr'));
    await hover(tip());
    await settle();
    expect(tip().matches(':hover')).to.equal(true);
  });

  it('is not drawn for a trigger out of view', async () => {
    const $ = await tooltips(`<div style="height:3000px"></div>${ABBR}`);
    $.element.show();
    await frame();
    expect(tip()).to.equal(undefined);
  });

  it('that a tooltip-hide handler opens is the only one, and Escape closes it', async () => {
    const $ = await tooltips(`${ABBR} <b title="Two">2</b> <i title="Three">3</i>`);
    $.element.show();
    $.root.addEventListener('tooltip-hide', () => $.element.show($('i')), { once: true });
    $.element.show($('b'));
    expect(tips().map((box) => box.textContent)).to.eql(['Three']);
    await press('Escape');
    expect(tips()).to.eql([]);
  });
});
