import { expect } from '@open-wc/testing';
import '../../../src/index.ts';
import { itWithDevtools, touch } from '../../support/devtools.js';
import { click, hover, mouseAway, press } from '../../support/input.js';
import { pause, record, until, warnings } from '../../support/page.js';
import { ABBR, settle, tip, tipText, tooltips } from '../../support/tooltips.js';

const HELP =
  '<span slot="tip">See <a id="fees" href="/fees">the fees</a> or <button id="ask">ask</button>.</span>';
const help = (trigger = '<button id="it">Why?</button>', after = '') =>
  tooltips(trigger + after + HELP, 'trigger="click"');
const state = ($) => [!!tip(), $('#it').getAttribute('aria-expanded')];
const [OPEN, CLOSED] = [
  [true, 'true'],
  [false, 'false'],
];

describe('trigger="click"', () => {
  for (const [what, html] of Object.entries({
    'a button': '<button id="it">Why?</button>',
    'plain words': '<span id="it">Why?</span>',
    'a link that stands in without script': '<a id="it" href="/help">Why?</a>',
  })) {
    it(`makes ${what} open and close on a click, Enter or Space, and not on hover or focus`, async () => {
      const $ = await help(html);
      await hover($('#it'));
      await click($('#start'));
      await press('Tab');
      await settle();
      expect([document.activeElement, state($)]).to.eql([$('#it'), CLOSED]);
      expect($('#it').matches('button,[role=button]')).to.equal(true);
      for (const use of [() => press('Enter'), () => press('Space'), () => click($('#it'))]) {
        await use();
        expect(state($)).to.eql(OPEN);
        await use();
        expect(state($)).to.eql(CLOSED);
      }
    });
  }

  it('stays while the pointer leaves or meets another tip, until a press elsewhere', async () => {
    const $ = await help();
    $('#start').insertAdjacentHTML('afterend', `<has-tooltip show-delay="0">${ABBR}</has-tooltip>`);
    await click($('#it'));
    await click($('#ask'));
    await hover($('abbr'));
    await mouseAway();
    await settle();
    expect(state($)).to.eql(OPEN);
    await expect($.root).to.be.accessible();
    await click([700, 500]);
    expect(state($)).to.eql(CLOSED);
  });

  for (const [when, other] of [
    ['', ''],
    [', ahead of other stops in the wrapper', ' <button id="other">Other</button>'],
  ]) {
    it(`has its links come next for Tab${when}, and gives the focus back`, async () => {
      const $ = await help(undefined, other);
      await click($('#it'));
      const stops = [];
      for (const held of [undefined, 'Shift', undefined, undefined]) {
        await press('Tab', held);
        stops.push(document.activeElement.id);
      }
      expect(stops).to.eql(['fees', 'it', 'fees', 'ask']);
      await press('Escape');
      expect([document.activeElement, state($)]).to.eql([$('#it'), CLOSED]);
    });
  }

  it('announces its words, and does not send a form', async () => {
    const $ = await tooltips('<button id="it">Why?</button>', 'trigger="click" text="By law"');
    $.root.insertAdjacentHTML('beforeend', '<form id="form"></form>');
    $('#it').setAttribute('form', 'form');
    const sent = record('submit', document, (event) => event.preventDefault());
    await click($('#it'));
    await until(() => $.element.shadowRoot.querySelector('[role=status]').textContent === 'By law');
    expect(sent).to.eql([]);
  });

  it('serves every title in an article, and leaves links and fields their own click', async () => {
    const $ = await tooltips(
      `${ABBR} ${ABBR} <a href="/page" title="More">Page</a> <input title="Name">`,
      'trigger="click"',
    );
    expect($.all('[aria-expanded]')).to.eql($.all('abbr[tabindex]')).and.to.have.length(2);
    await hover($('a'));
    await until(() => tipText() === 'More');
    $.element.trigger = 'hover';
    await pause();
    expect($.all('[aria-expanded],[role]')).to.eql([]);
  });

  it('names a value that it does not know', async () => {
    await tooltips(ABBR, 'trigger="press"');
    expect(warnings.join()).to.contain('trigger="press"');
  });

  itWithDevtools(
    'opens on a tap, stays for a tap on its words, and closes on the next',
    async () => {
      const $ = await help();
      await touch($('#it'));
      const { x, y } = $('[slot=tip]').getBoundingClientRect();
      await touch([x + 4, y + 6]);
      expect(state($)).to.eql(OPEN);
      await touch($('#it'));
      expect(state($)).to.eql(CLOSED);
    },
  );
});

describe('a help mark', () => {
  const MARKS = {
    'a button': '<button id="it" type="button" title="By law">?</button>',
    'a span': '<span id="it" title="By law">ⓘ</span>',
    'a span in a label':
      '<label><input type="checkbox" tabindex="-1"> Agree <span id="it" title="By law">(?)</span></label>',
  };
  for (const [what, html] of Object.entries(MARKS)) {
    it(`that is ${what} is a tab stop, and stays open after a click`, async () => {
      const $ = await tooltips(`${html} and words`);
      await click($('#start'));
      await press('Tab');
      expect([document.activeElement, tipText()]).to.eql([$('#it'), 'By law']);
      await press('Escape');
      await click($('#it'));
      await mouseAway();
      await settle();
      expect([tipText(), $(':checked')]).to.eql(['By law', null]);
    });

    itWithDevtools(`that is ${what} opens on a plain tap, and closes on the next`, async () => {
      const $ = await tooltips(`${html} and words`);
      await touch($('#it'));
      expect([tipText(), $(':checked')]).to.eql(['By law', null]);
      await pause(400);
      await touch($('#it'));
      expect(tip()).to.equal(undefined);
    });
  }

  itWithDevtools('that is a link or opens a menu keeps its tap', async () => {
    const $ = await tooltips(
      '<a href="/help" title="Help">?</a> <button aria-haspopup="menu" title="Help">?</button>',
    );
    const clicks = record('click', window, (event) => event.preventDefault());
    for (const control of $.all('[title]')) await touch(control);
    expect([tip(), clicks.length]).to.eql([undefined, 2]);
  });

  itWithDevtools('in a header that sorts opens, while a titled header sorts', async () => {
    const $ = await tooltips(
      '<sortable-table><table><thead><tr><th title="Its name">Tree<th>Height <span title="In metres">?</span></thead><tr><td>Oak<td>9<tr><td>Ash<td>3</table></sortable-table>',
    );
    await until(() => $('th button'));
    await touch($('th span[title]'));
    expect([tipText(), $('[aria-sort]')]).to.eql(['In metres', null]);
    await touch($('th'));
    await until(() => $('th[aria-sort]') === $('th'));
    expect(tip()).to.equal(undefined);
  });
});

describe('help in a form', () => {
  it('does not submit it, though its button has no type', async () => {
    const submitted = record('submit', document, (event) => event.preventDefault());
    const $ = await tooltips('<form><button id="it" title="On your payslip">?</button></form>');
    await click($('#it'));
    expect([tipText(), submitted.length]).to.eql(['On your payslip', 0]);
  });

  it('leaves when the focus goes to a field that it hides', async () => {
    const $ = await tooltips(
      '<div style="padding-top:80px"><input aria-label="Name" style="display:block"><button id="it" title="As on your card">Why?</button></div>',
      'trigger="click"',
    );
    await click($('#it'));
    await settle();
    expect(state($)).to.eql(OPEN);
    await press('Tab', 'Shift');
    expect(state($)).to.eql(CLOSED);
  });
});
