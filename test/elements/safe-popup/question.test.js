import { expect } from '@open-wc/testing';
import '../../../src/elements/safe-popup/define.ts';
import { engine, itWithDevtools, touch } from '../../support/devtools.js';
import { click, doubleClick, hover, press, type } from '../../support/input.js';
import { mount, pause, serve, until } from '../../support/page.js';
import { dialogs, load } from '../../support/popups.js';

const done = await serve('<p>Done');
const asking = (html, attributes = 'confirm="Delete it?"') =>
  `<safe-popup ${attributes}>${html}</safe-popup>`;
const LINK = `<a href="${done}">Delete</a>`;
const FORM = (button, field = 'value="7"') =>
  `<form action="${done}"><input name="id" ${field} aria-label="Id"><button id="save" name="do" value="save">Save</button>${button}</form>`;
const DELETE = '<button id="delete" name="do" value="delete">Delete</button>';

/** The submissions that reach the page's own handler, which keeps them from being sent. */
function submissions($) {
  const sent = [];
  $.doc.addEventListener('submit', (event) => {
    event.preventDefault();
    sent.push(event.submitter?.value);
  });
  return sent;
}

describe('a question', () => {
  it('is an alert with the focus on Cancel, in the author’s words as text', async () => {
    const $ = await mount(asking(LINK, 'confirm="Delete <b>it</b>?" confirm-label="Delete it"'));
    await click($('a'));
    const [dialog] = dialogs(document);
    const texts = [...dialog.querySelectorAll('[part]')].map(({ textContent }) => textContent);
    expect(texts).to.eql(['Delete <b>it</b>?', 'Cancel', 'Delete it']);
    expect(dialog.getRootNode().activeElement.part.value).to.equal('cancel');
    await expect($.root).to.be.accessible();
  });

  for (const [how, refuse] of Object.entries({
    Enter: () => press('Enter'),
    Escape: () => press('Escape'),
    'the backdrop': () => click([3, 390]),
  })) {
    it(`does nothing after ${how}, and no handler hears the click`, async () => {
      const $ = await load(asking(LINK));
      const clicks = $.events('click');
      await click($('a'));
      await pause(450);
      await refuse();
      await until(() => !$.dialog());
      await pause(100);
      expect([$.view.location.pathname === done, clicks.length]).to.eql([false, 0]);
      expect($.doc.activeElement).to.equal($('a'));
    });
  }

  it('follows the link to its own target on a yes, by keyboard', async () => {
    const $ = await load(
      `${asking(LINK.replace('<a', '<a target="sink"'))}<iframe name="sink"></iframe>`,
    );
    const clicks = $.events('click');
    $('a').focus();
    for (const key of ['Enter', 'Tab', 'Enter']) await press(key);
    await until(() => $('iframe').contentWindow.location.pathname === done);
    expect(clicks.map(({ target }) => target)).to.eql([$('a')]);
  });

  itWithDevtools('is answered by a finger', async () => {
    const $ = await load(asking(LINK), { width: 320 });
    await touch($('a'));
    await until($.dialog);
    await pause(450);
    await touch($.part('confirm'));
    await until(() => $.view.location.pathname === done);
  });

  // After a middle click, WebKit's driver types capitals as small letters for the rest of the run.
  for (const options of [{ key: 'Control' }, ...(engine === 'webkit' ? [] : [{ button: 1 }])]) {
    it(`comes before a click for a new tab too: ${JSON.stringify(options)}`, async () => {
      const $ = await load(asking(LINK));
      await click($('a'), options);
      expect($.dialog().open).to.equal(true);
    });
  }

  it('is not answered by a double click', async () => {
    const $ = await load(asking(LINK));
    await doubleClick($('a'));
    expect(dialogs($.doc)).to.have.length(1);
  });

  it('sends the form with its button’s name and value, and leaves the other button alone', async () => {
    const $ = await load(FORM(asking(DELETE)));
    await click($('#delete'));
    await click($.part('confirm'));
    await until(() => $.view.location.search === '?id=7&do=delete');
    const other = await load(FORM(asking(DELETE)));
    await click(other('#save'));
    await until(() => other.view.location.search === '?id=7&do=save');
  });

  it('is asked each time, in the words of data-question', async () => {
    const $ = await load(
      asking(FORM(DELETE.replace('<button', '<button data-question="Gone for good?"')), 'confirm'),
    );
    const sent = submissions($);
    const asked = [];
    for (const button of ['#delete', '#save', '#delete']) {
      await click($(button));
      asked.push($.part('question').textContent);
      await click($.part('confirm'));
    }
    expect(asked).to.eql(['Gone for good?', 'Are you sure?', 'Gone for good?']);
    expect(sent).to.eql(['delete', 'save', 'delete']);
  });

  it('waits until the form is valid', async () => {
    const $ = await load(asking(FORM('', 'required')));
    await click($('#save'));
    expect([$.dialog(), $.doc.activeElement]).to.eql([undefined, $('input')]);
    await type('7');
    await press('Enter');
    expect($.dialog().open).to.equal(true);
    await press('Escape');
    await until(() => !$.dialog());
    expect($.doc.activeElement).to.equal($('input'));
  });

  it('comes before Enter in a form with no button, and before requestSubmit', async () => {
    const $ = await load(`<form><input></form>${asking('', 'confirm targets="form"')}`);
    const sent = submissions($);
    await click($('input'));
    await press('Enter');
    expect(sent).to.have.length(0);
    await click($.part('confirm'));
    $('form').requestSubmit();
    expect([sent.length, $.dialog().open]).to.eql([1, true]);
  });

  it('spares a button that sends nothing, unless it is singled out', async () => {
    const $ = await load(
      asking(FORM('<button type="button" id="show">Show</button>')) +
        asking('<button id="alone">Reset all</button>'),
    );
    await click($('#show'));
    expect($.dialog()).to.equal(undefined);
    await click($('#alone'));
    expect($.dialog().open).to.equal(true);
  });

  it('leaves an off-site link its tab and its notice', async () => {
    const $ =
      await load(`<offsite-links><a href="https://other.example/">Other</a> <a id="own" href="#top">Own</a></offsite-links>
      ${asking('', `confirm="You are leaving." targets='a[href^="http"]'`)}`);
    expect($('a').target).to.equal('_blank');
    await click($('#own'));
    expect($.dialog()).to.equal(undefined);
    await click($('a'));
    expect($.part('question').textContent).to.equal('You are leaving.');
  });

  it('keeps Turbo from fetching its link ahead', async () => {
    const $ = await load(
      `<script src="/vendor/classic/@hotwired/turbo/dist/turbo.es2017-umd.js"></script><body>${asking(LINK)} <a id="plain" href="${done}?plain=1">Read</a>`,
    );
    const requests = $.events('turbo:before-fetch-request');
    for (const link of $.doc.links) {
      await hover(link);
      await pause(300);
    }
    expect(requests.map(({ detail }) => detail.url.search)).to.eql(['?plain=1']);
  });

  it('comes before each of several htmx controls, be they links with no address', async () => {
    const $ = await load(
      asking('<a hx-delete="/7">Delete</a> <button hx-post="/8">Renew</button>'),
    );
    for (const control of ['a', 'button']) {
      await click($(control));
      expect($.dialog().open).to.equal(true);
      $('safe-popup').close();
    }
  });

  for (const [name, script, html, request] of [
    [
      'htmx',
      'htmx.org/dist/htmx.js',
      `<button hx-get="${done}" hx-swap="none">Delete</button>`,
      'htmx:beforeRequest',
    ],
    [
      'Turbo',
      '@hotwired/turbo/dist/turbo.es2017-umd.js',
      `<form action="${done}" method="post">${DELETE}</form>`,
      'turbo:submit-start',
    ],
  ]) {
    it(`holds back ${name}, and then lets it act once`, async () => {
      const $ = await load(
        `<script src="/vendor/classic/${script}"></script><body>${asking(html)}`,
      );
      const requests = $.events(request);
      await click($('button'));
      await pause(100);
      expect(requests).to.have.length(0);
      await click($.part('confirm'));
      await pause(200);
      expect(requests).to.have.length(1);
    });
  }
});
