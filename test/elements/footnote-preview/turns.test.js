import { expect } from '@open-wc/testing';
import { itWithDevtools, touch } from '../../support/devtools.js';
import { click, hover, mouseAway, press } from '../../support/input.js';
import { pause, until } from '../../support/page.js';
import { article, boxes, shownText } from '../../support/previews.js';

const REFERENCE = '<p>Fast<sup><a id="it" href="#n">1</a></sup></p>';
const TALL = '<div style="height:1500px"></div>';

describe('a reference with a popup of the theme’s', () => {
  it('is left to it, if Tippy has it', async () => {
    const $ = await article(`${REFERENCE}<p id="n">The note</p>`);
    $('#it')._tippy = {};
    expect($.element.show($('#it'))).to.equal(false);
  });

  it('gives way when one shows beside it', async () => {
    const $ = await article(
      `${REFERENCE}<p role="tooltip" hidden style="margin:0">Theirs</p><p id="n">The note</p>`,
    );
    await hover($('#it'));
    await until(() => boxes()[0]);
    $('[role=tooltip]').hidden = false;
    await until(() => !boxes()[0]);
  });
});

describe('a link to a hidden note', () => {
  const HIDDEN = '<p><a href="#n" data-preview>mast</a></p><p id="n" hidden>Nuts of trees</p>';

  it('stays open on a click, until the next', async () => {
    const $ = await article(HIDDEN);
    await click($('a'));
    await mouseAway();
    await pause(300);
    expect([shownText(), location.hash]).to.eql(['Nuts of trees', '']);
    await click($('a'));
    expect(boxes()).to.eql([]);
  });

  it('stays open on Enter', async () => {
    const $ = await article(`<button>Start</button>${HIDDEN}`);
    await click($('button'));
    await press('Tab');
    await press('Enter');
    await pause(50);
    expect(shownText()).to.equal('Nuts of trees');
  });

  it('still jumps to a footnote that the theme shows for the jump', async () => {
    const $ = await article(
      `<style>#n:not(:target){display:none}</style>${REFERENCE}<p id="n">The note</p>`,
    );
    await click($('a'));
    await until(() => $('#n').checkVisibility());
  });

  it('still jumps into closed details', async () => {
    const $ = await article(
      `<a href="#n" data-preview>More</a><details><p id="n">The note</p></details>`,
    );
    await click($('a'));
    await until(() => location.hash === '#n');
  });
});

describe('"Go to note"', () => {
  async function goFrom(reference) {
    reference.scrollIntoView({ block: 'center' });
    await pause(50);
    await touch(reference);
    await touch(boxes()[0].querySelector('[part=link]'));
  }
  const arrivesAt = (note) =>
    until(() => {
      const { top } = note.getBoundingClientRect();
      return document.activeElement === note && top > -1 && top < innerHeight && !boxes()[0];
    });

  itWithDevtools('leads to the note of its own post', async () => {
    const post = `<section>${REFERENCE}${TALL}<ol><li id="n">The note</li></ol>${TALL}</section>`;
    const $ = await article(post + post);
    for (const i of [0, 1]) {
      await goFrom($.all('sup a')[i]);
      await arrivesAt($.all('li')[i]);
    }
  });

  itWithDevtools('closes the author’s dialog, and takes the focus along', async () => {
    const $ = await article(`<dialog>${REFERENCE}</dialog>${TALL}<p id="n">The note</p>`);
    $('dialog').showModal();
    await goFrom($('#it'));
    await arrivesAt($('#n'));
    expect([$('dialog').open, location.hash]).to.eql([false, '#n']);
  });

  itWithDevtools('closes a popup’s dialog too', async () => {
    const $ = await article(
      `<safe-popup mode="dialog"><a href="#terms">Terms</a></safe-popup><div id="terms" hidden>${REFERENCE}</div>${TALL}<p id="n">The note</p>`,
    );
    $('safe-popup').open();
    await goFrom($('#it'));
    await arrivesAt($('#n'));
    expect($('#terms').hidden).to.equal(true);
  });
});
