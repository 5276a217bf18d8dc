import { expect } from '@open-wc/testing';
import { itWithDevtools, touch } from '../../support/devtools.js';
import { click, hover, mouseAway, press } from '../../support/input.js';
import { cancel, record, until } from '../../support/page.js';
import { ABBR, hoverOpen, settle, tip, tips, tipText, tooltips } from '../../support/tooltips.js';

const tabIn = async ($) => {
  $('#start').focus();
  await press('Tab');
};

describe('opening a tooltip', () => {
  it('waits for the delay, but not when the pointer comes from another trigger', async () => {
    const $ = await tooltips(`${ABBR} <i title="Second">two</i>`, 'show-delay="60000"');
    await hover($('abbr'));
    await settle();
    expect(tip()).to.equal(undefined);
    $.element.show();
    await hover($('i'));
    await until(() => tipText() === 'Second');
    expect(tips()).to.have.length(1);
  });

  it('works by keyboard, on plain text too, and ends when focus moves on', async () => {
    const $ = await tooltips(`${ABBR}<button>Next</button>`);
    await tabIn($);
    expect([document.activeElement.localName, tipText()]).to.eql([
      'abbr',
      'Naval Construction Contract',
    ]);
    await press('Tab');
    await until(() => !tip());
  });

  it('adds no tab stop with no-tab-stop, nor inside a link, which shows the tip itself', async () => {
    expect((await tooltips(ABBR, 'no-tab-stop'))('abbr').hasAttribute('tabindex')).to.equal(false);
    const $ = await tooltips(`<button id="b">${ABBR}</button>`);
    $.root.previousElementSibling.remove();
    await tabIn($);
    expect([$('abbr').hasAttribute('tabindex'), !!tip()]).to.eql([false, true]);
  });

  it('picks the innermost trigger, across nested elements', async () => {
    const $ = await tooltips(
      '<p title="Outer"><has-tooltip show-delay="0"><b title="Inner">in</b></has-tooltip> and then out</p>',
    );
    await hoverOpen($('b'));
    await settle();
    expect(tips().map((box) => box.textContent)).to.eql(['Inner']);
  });

  it('works on a disabled button', async () => {
    await hoverOpen((await tooltips('<button disabled title="Why">Save</button>'))(':disabled'));
    expect(tipText()).to.equal('Why');
  });

  it('works from script, can be cancelled, and tells of its end', async () => {
    const $ = await tooltips();
    const hidden = record('tooltip-hide');
    expect($.element.show()).to.equal(true);
    $.element.hide();
    expect([tip(), hidden[0].trigger]).to.eql([undefined, $('abbr')]);
    cancel('tooltip-show');
    expect([$.element.show(), tip()]).to.eql([false, undefined]);
  });

  itWithDevtools('is toggled by taps on plain text, and closed by one elsewhere', async () => {
    const $ = await tooltips();
    const seen = [];
    for (const target of [$('abbr'), $('abbr'), $('abbr'), [20, 20]]) {
      await touch(target);
      await settle();
      seen.push(!!tip());
    }
    expect(seen).to.eql([true, false, true, false]);
  });

  itWithDevtools('leaves a tap to a control, and takes a long press', async () => {
    const $ = await tooltips('<button id="b" title="Tip">Save</button>');
    const clicks = record('click', $('#b'));
    await touch($('#b'));
    expect([clicks.length, tip()]).to.eql([1, undefined]);
    await touch($('#b'), 800);
    await settle();
    expect([clicks.length, tipText()]).to.eql([1, 'Tip']);
  });
});

describe('an open tooltip', () => {
  it('lets the pointer travel onto it, and goes when the pointer leaves', async () => {
    const $ = await tooltips(ABBR, 'show-delay="0" hide-delay="400"');
    await hoverOpen($('abbr'));
    await hover(tip());
    for (let i = 0; i < 3; i++) await settle();
    expect(tip()).not.to.equal(undefined);
    await mouseAway();
    await until(() => !tip());
  });

  it('stays while its trigger has the focus, though the pointer comes and goes', async () => {
    const $ = await tooltips();
    await tabIn($);
    await hover($('abbr'));
    await mouseAway();
    await settle();
    expect(tip()).not.to.equal(undefined);
  });

  it('is hoverable above a modal dialog, which its Escape leaves open', async () => {
    const $ = await tooltips(`<dialog><button>OK</button> ${ABBR}</dialog>`);
    $('dialog').showModal();
    await hoverOpen($('abbr'));
    await hover(tip());
    await settle();
    expect(tip().matches(':hover')).to.equal(true);
    await press('Escape');
    await settle();
    expect([tip(), $('dialog').open]).to.eql([undefined, true]);
  });

  it('takes Escape from inside a frame, and stays shut under the resting pointer', async () => {
    const $ = await tooltips(`${ABBR}<br><iframe></iframe>`);
    await settle();
    await click($('iframe'));
    await hoverOpen($('abbr'));
    await press('Escape');
    await settle();
    expect(tip()).to.equal(undefined);
  });

  it('closes no other popover', async () => {
    const $ = await tooltips(`${ABBR}<div popover>Menu</div>`);
    $('[popover]').showPopover();
    await hoverOpen($('abbr'));
    expect($('[popover]').matches(':popover-open')).to.equal(true);
  });

  for (const [what, change] of Object.entries({
    removed: ($) => $('abbr').remove(),
    hidden: ($) => ($('abbr').hidden = true),
    'scrolled out of its box': ($) => ($('section').scrollTop = 60),
    dragged: ($) => $('abbr').dispatchEvent(new Event('dragstart', { bubbles: true })),
  })) {
    it(`closes when its trigger is ${what}`, async () => {
      const $ = await tooltips(
        `<section style="height:40px;overflow:auto">${ABBR}<div style="height:200px"></div></section>`,
      );
      const events = record('tooltip-hide');
      $.element.show();
      change($);
      await until(() => !tip());
      expect(events).to.have.length(1);
    });
  }

  it('does not come back when a closing dialog returns the focus', async () => {
    const $ = await tooltips(
      '<button id="b" title="Tip">Open</button><dialog><button>OK</button></dialog>',
    );
    $('#b').onclick = () => $('dialog').showModal();
    await tabIn($);
    await press('Enter');
    await until(() => !tip());
    await press('Escape');
    await settle();
    expect([document.activeElement.id, tip()]).to.eql(['b', undefined]);
    await tabIn($);
    expect(tipText()).to.equal('Tip');
  });

  it('does not come back when the window regains the focus', async () => {
    const $ = await tooltips();
    await tabIn($);
    // Test browsers keep their window focused. This is what a real one sends as it leaves and returns.
    $('abbr').dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
    await until(() => !tip());
    $('abbr').dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
    expect(tip()).to.equal(undefined);
  });
});
