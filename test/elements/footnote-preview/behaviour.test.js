import { expect } from '@open-wc/testing';
import { itWithDevtools, spoken, touch } from '../../support/devtools.js';
import {
  click,
  hover,
  mouseAway,
  mouseDown,
  mouseUp,
  pointOf,
  press,
} from '../../support/input.js';
import { cancel, frame, openFrame, pause, record, serve, until } from '../../support/page.js';
import { article, boxes, copies, shownText } from '../../support/previews.js';

const withNote = (
  note = 'A note with <a href="https://other.example/">a link</a>.',
  attributes = '',
) =>
  `<p><button>Before</button> Words<sup><a id="r1" href="#n1" ${attributes}>1</a></sup> and <button id="after">more</button></p>
  <ol style="margin-top:1500px"><li id="n1">${note} <a href="#r1">↩</a></li><li id="n2">Inner note <a href="#r2">↩</a></li></ol>`;
const part = (name) => boxes()[0].querySelector(`[part=${name}]`);

async function hovered(html, attributes) {
  const $ = await article(html, attributes);
  await hover($('#r1'));
  await until(() => boxes()[0]?.matches(':popover-open'));
  return $;
}

describe('with a pointer', () => {
  it('the preview opens, can be entered and selected, and closes on leaving', async () => {
    const hidden = record('preview-hide');
    const $ = await hovered(withNote());
    const { left, right } = copies()[0].getBoundingClientRect();
    const [, y] = pointOf(copies()[0]);
    await hover([left + 1, y]);
    await mouseDown();
    await hover([right - 1, y]);
    await mouseUp();
    await pause(250);
    expect(`${getSelection()}`).to.contain('A note with');
    await expect($.root).to.be.accessible();
    await mouseAway();
    await until(() => boxes().length === 0);
    expect(hidden.map(({ reference, note }) => [reference.id, note.id])).to.eql([['r1', 'n1']]);
  });

  it('a click still jumps to the note', async () => {
    const $ = await hovered(withNote());
    await click($('#r1'));
    await until(() => location.hash === '#n1' && boxes().length === 0);
    expect(scrollY).to.be.above(500);
  });

  it('a note within a note opens beside the first, and Escape closes one at a time', async () => {
    await hovered(withNote('Outer<sup><a id="r2" href="#n2">2</a></sup> note'));
    await hover(copies()[0].querySelector('a'));
    await until(() => boxes().length === 2);
    await hover(copies()[1]);
    await pause(250);
    expect([boxes().length, copies()[1].innerText.trim()]).to.eql([2, 'Inner note']);
    await press('Escape');
    expect(boxes()).to.have.length(1);
  });

  it('a titled reference shows one box, and gets its title back', async () => {
    const $ = await hovered(
      `<has-tooltip show-delay="0">${withNote(undefined, 'title="A note"')}</has-tooltip>`,
    );
    await pause(100);
    expect([$('has-tooltip').shadowRoot.querySelector('[part=tip]'), $('#r1').title]).to.eql([
      null,
      '',
    ]);
    await mouseAway();
    await until(() => boxes().length === 0);
    expect($('#r1').outerHTML).to.equal('<a id="r1" href="#n1" title="A note">1</a>');
  });

  it('a reference in a table leaves the table untouched', async () => {
    const $ = await hovered(
      '<table><tr><td>Ash<sup><a id="r1" href="#n1">1</a></sup></table><p id="n1">A note</p>',
    );
    expect([$('table').textContent, shownText()]).to.eql(['Ash1', 'A note']);
  });
});

describe('with a keyboard', () => {
  async function focused(note) {
    const $ = await article(withNote(note));
    await click($('button'));
    $('button').focus();
    await press('Tab');
    await until(() => boxes().length === 1);
    return $;
  }

  it('Tab goes through the links, back with Shift, and on along the text', async () => {
    const $ = await focused();
    await press('Tab');
    expect(document.activeElement.textContent).to.equal('a link');
    await press('Tab', 'Shift');
    expect(document.activeElement.id).to.equal('r1');
    await press('Tab');
    await press('Tab');
    expect([document.activeElement === $('#after'), boxes().length]).to.eql([true, 0]);
  });

  it('a note with no links adds no stop', async () => {
    await focused('Plain');
    await press('Tab');
    expect(document.activeElement.id).to.equal('after');
  });

  it('Escape closes it, and hands the focus back', async () => {
    await focused();
    await press('Tab');
    await press('Escape');
    await pause(50);
    expect([document.activeElement.id, boxes().length]).to.eql(['r1', 0]);
  });

  itWithDevtools('the reference is the same plain link to a screen reader', async () => {
    const $ = await focused();
    expect(await spoken($('#r1'))).to.eql({ role: 'link', name: '1', description: '' });
    expect(await spoken(boxes()[0])).to.include({ role: 'dialog', name: 'Note 1' });
  });
});

describe('by touch', () => {
  itWithDevtools('a tap shows the note without scrolling, and its link goes there', async () => {
    const $ = await article(withNote());
    await touch($('#r1'));
    expect([shownText(), scrollY, location.hash]).to.eql(['A note with a link.', 0, '']);
    await touch(part('link'));
    await until(() => location.hash === '#n1' && boxes().length === 0);
  });

  itWithDevtools('the close button, a second tap and a tap elsewhere close it', async () => {
    const $ = await article(withNote());
    for (const target of [() => part('close'), () => $('#r1'), () => [600, 500]]) {
      await touch($('#r1'));
      expect(boxes()).to.have.length(1);
      await touch(target());
      expect(boxes()).to.have.length(0);
    }
  });

  itWithDevtools('a cancelled preview lets the tap jump', async () => {
    cancel('preview-show');
    await touch((await article(withNote()))('#r1'));
    await until(() => location.hash === '#n1');
    expect(boxes()).to.have.length(0);
  });
});

describe('the copy', () => {
  it('runs nothing, repeats no id, and joins no form', async () => {
    const note = `<b id="bold">Text</b><input type="radio" name="choice" value="a" checked><iframe title="Map"></iframe><video></video>
      <img alt="" src="/demo/picture.svg" onload="window.loads = (window.loads ?? 0) + 1"><math><mi>x</mi></math>`;
    const $ = await hovered(`<form>${withNote(note)}</form>`);
    await until(() => copies()[0].querySelector('img').complete && window.loads);
    await frame();
    expect(
      [...copies()[0].querySelectorAll('iframe,video,[id],math,img')].map(
        ({ localName }) => localName,
      ),
    ).to.eql(['img', 'math']);
    expect([window.loads, [...new FormData($('form'))], $('form').elements.length]).to.eql([
      1,
      [['choice', 'a']],
      3,
    ]);
    expect(part('link').hash).to.equal('#n1');
    delete window.loads;
  });

  it('keeps the note’s language and direction, and the theme’s colours', async () => {
    await hovered(
      `<div style="background:#123;color:#eee">${withNote().replace('<ol', '<ol lang="ar" dir="rtl"')}</div>`,
    );
    const { color, backgroundColor } = getComputedStyle(boxes()[0]);
    expect([copies()[0].lang, copies()[0].dir, color, backgroundColor]).to.eql([
      'ar',
      'rtl',
      'rgb(238, 238, 238)',
      'rgb(17, 34, 51)',
    ]);
  });

  it('follows the site’s rule for links', async () => {
    const left = cancel('offsite-navigate');
    await hovered(`<offsite-links>${withNote()}</offsite-links>`);
    const link = copies()[0].querySelector('a');
    await click(link);
    expect([link.target, left.length]).to.eql(['_blank', 1]);
  });

  it('fits 320 px and scrolls inside, under a strict policy, from the include', async () => {
    const html = `<!doctype html><script src="/dist/browser/auto.js" data-scope="main" data-use="footnotes"></script><main>${withNote('Long words. '.repeat(400)).replace(/ style=".*?"/, '')}`;
    const iframe = await openFrame(
      await serve(html, {
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      }),
    );
    iframe.style.width = '320px';
    const doc = iframe.contentDocument;
    await hover(doc.querySelector('#r1'));
    await until(() => boxes(doc)[0]?.matches(':popover-open'));
    const { left, right, bottom } = boxes(doc)[0].getBoundingClientRect();
    const content = boxes(doc)[0].querySelector('[part=content]');
    expect([
      left >= 0,
      right <= 320,
      bottom <= 400,
      content.scrollHeight > content.clientHeight,
      content.tabIndex,
    ]).to.eql([true, true, true, true, 0]);
  });
});
