import { expect } from '@open-wc/testing';
import { click, press, type } from '../../support/input.js';
import { pause, serve, until } from '../../support/page.js';
import { load } from '../../support/popups.js';

const LINK = (attributes = '', href = '#box') =>
  `<safe-popup mode="dialog" ${attributes}><a id="open" href="${href}">Open</a></safe-popup>`;
const done = await serve('<p>Done');

async function opened(html, options) {
  const $ = await load(html, options);
  const closings = $.events('popup-close');
  await click($('#open'));
  const returned = async () => {
    await until(() => closings.length);
    return closings.map(({ returnValue }) => returnValue);
  };
  return Object.assign($, { returned });
}

describe('a form in a dialog', () => {
  const FORM = `<div id="box" hidden><form method="dialog"><input required autofocus aria-label="Name">
    <button value="save">Save</button><button id="no" value="no" formnovalidate>Cancel</button></form></div>`;

  it('takes the focus for autofocus, stays for a mistake, and closes with its button’s value', async () => {
    const $ = await opened(LINK() + FORM);
    expect($.doc.activeElement).to.equal($('input'));
    await press('Enter');
    expect($.dialog().open).to.equal(true);
    await type('Ash');
    await press('Enter');
    expect(await $.returned()).to.eql(['save']);
    expect([$.doc.activeElement, $('input').value]).to.eql([$('#open'), 'Ash']);
  });

  for (const [where, link] of Object.entries({
    'the text': LINK(),
    'another form': `<form>${LINK()}</form>`,
    'a label': `<label><input type="checkbox" id="tick"> I agree to ${LINK()}</label>`,
  })) {
    it(`is cancelled, from a link in ${where}`, async () => {
      const $ = await opened(link + FORM);
      await click($.part('title'));
      await click($('#no'));
      expect([await $.returned(), !!$('#tick')?.checked]).to.eql([['no'], false]);
    });
  }

  it('stays when the page cancels its submission, and gives no value for Escape', async () => {
    const $ = await opened(LINK() + FORM);
    $.doc.addEventListener('submit', (event) => event.preventDefault());
    await click($('#no'));
    await pause(30);
    await press('Escape');
    expect(await $.returned()).to.eql(['']);
  });

  it('leaves open a dialog of the page’s own that holds the link', async () => {
    const $ = await opened(`<dialog open>${LINK()}</dialog>${FORM}`);
    await click($('#no'));
    expect([await $.returned(), $('dialog').open]).to.eql([['no'], true]);
  });

  it('stays for a mistake that the page’s own script finds, and hides what replaces it', async () => {
    const $ = await opened(
      `${LINK()}<form id="box" hidden novalidate onsubmit="return false"><input required><button data-popup-close>Send</button></form>`,
    );
    await click($('button'));
    await pause(50);
    expect($.dialog().open).to.equal(true);
    $('form').outerHTML = '<form id="box">Thanks</form>';
    await press('Escape');
    await $.returned();
    expect($('form').hidden).to.equal(true);
  });

  it('opens under hx-boost, which gets the link back if the opening is cancelled', async () => {
    const $ = await opened(
      `<script src="/vendor/classic/htmx.org/dist/htmx.js"></script><div hx-boost="true">${LINK('', done)}</div>`,
    );
    const requests = $.events('htmx:beforeRequest');
    await pause(100);
    expect($.dialog().open).to.equal(true);
    await press('Escape');
    await $.returned();
    $.doc.addEventListener('popup-open', (event) => event.preventDefault());
    await click($('#open'));
    await until(() => requests.length === 1);
  });

  it('posts and closes, once it is valid', async () => {
    const $ = await opened(`${LINK()}<iframe name="sink" hidden></iframe>
      <form id="box" hidden action="${done}" target="sink"><input name="tree" required autofocus>
      <button data-popup-close value="sent">Send</button></form>`);
    await click($('button'));
    await pause(30);
    await type('Elm');
    await click($('button'));
    expect(await $.returned()).to.eql(['sent']);
    await until(() => $('iframe').contentWindow.location.search === '?tree=Elm');
  });
});

describe('fields of a form that is around a fragment', () => {
  const page = (first = '') => `${LINK()}<form action="${done}"><input name="id" ${first}>
    <label><input type="radio" name="r" value="out"></label>
    <div id="box" hidden><input name="in" value="2"><input type="radio" name="r" value="in" checked>
    <button name="go" value="3">Send</button></div></form>`;

  it('are sent with it', async () => {
    const $ = await opened(page('value="1"'));
    await click($('button'));
    await until(() => $.view.location.search);
    expect($.view.location.search).to.equal('?id=1&in=2&r=in&go=3');
  });

  it('are sent with it, though the form is hidden', async () => {
    const $ = await opened(page('value="1"').replace('<form', '<form hidden'));
    await click($('button'));
    await until(() => $.view.location.search);
    expect([...new URLSearchParams($.view.location.search).keys()]).to.have.members([
      'id',
      'in',
      'r',
      'go',
    ]);
  });

  it('are as they were afterwards', async () => {
    const $ = await load(page());
    const before = $('form').outerHTML;
    await click($('#open'));
    await press('Escape');
    await until(() => !$.dialog());
    expect($('form').outerHTML.replace(/hidden=""/g, '')).to.equal(
      before.replace(/hidden=""/g, ''),
    );
    expect($('[value=in]').checked).to.equal(true);
  });

  it('give way to a mistake behind the dialog', async () => {
    const $ = await opened(page('required'));
    await click($('button'));
    await until(() => $.doc.activeElement === $('[name=id]'));
    expect($.dialog()).to.equal(undefined);
  });

  it('keep Enter from a button behind the dialog, and open it again for a mistake', async () => {
    const $ = await opened(`<form action="${done}">${LINK()}<button id="pay">Pay</button>
      <p id="box" hidden><input type="email" autofocus><button type="button" data-popup-close value="done">Done</button></p></form>`);
    const sent = $.events('submit');
    await press('Enter');
    expect([await $.returned(), sent.length]).to.eql([['done'], 0]);
    $('input').value = 'ash';
    await click($('#pay'));
    await until(() => $.dialog() && $.doc.activeElement === $('input'));
  });

  it('are not joined by fields that had no form', async () => {
    const $ = await opened(`<form>${LINK()}</form><p id="box"><input name="stray"></p>`);
    expect($('input').form).to.equal(null);
  });
});

describe('data-popup-close', () => {
  for (const [control, value] of [
    ['<button data-popup-close value="later">Later</button>', 'later'],
    ['<a href="#" data-popup-close><b>Close</b></a>', ''],
  ]) {
    it(`closes from ${control}`, async () => {
      const $ = await opened(`${LINK()}<p id="box">${control}</p>`);
      await click($('[data-popup-close]'));
      expect([await $.returned(), $.view.location.href.includes('#')]).to.eql([[value], false]);
    });
  }

  it('closes from a frame of the site', async () => {
    const $ = await opened(LINK('', await serve('<button data-popup-close value="x">X</button>')));
    await until(() => !$.part('loading'));
    $.part('frame').contentDocument.querySelector('button').click();
    expect(await $.returned()).to.eql(['x']);
  });

  it('closes only the innermost dialog', async () => {
    const $ =
      await opened(`${LINK()}<div id="box"><safe-popup mode="dialog"><a id="more" href="#inner">More</a></safe-popup></div>
      <p id="inner"><button data-popup-close value="in">Close</button></p>`);
    await click($('#more'));
    await pause(450);
    await click($('button'));
    await pause(30);
    expect([await $.returned(), $.dialog().open]).to.eql([['in'], true]);
  });
});

describe('a dialog’s width', () => {
  const widthOf = async (attributes, content) =>
    (await opened(`${LINK(attributes)}<div id="box">${content}</div>`, { width: 790 })).dialog()
      .offsetWidth;

  for (const [name, attributes, content, least, most] of [
    ['is as asked, past the cap for windows', 'width="720"', 'Short', 720, 720],
    ['keeps to the author’s cap', 'width="720" max-width="500"', 'Short', 500, 500],
    ['fits a few words', '', 'Short', 250, 320],
    ['wraps long text', '', 'word '.repeat(200), 640, 640],
    ['makes room for what can’t wrap', '', '<p style="width:700px">Wide</p>', 732, 760],
  ]) {
    it(name, async () => {
      expect(await widthOf(attributes, content)).to.be.within(least, most);
    });
  }
});

describe('a popup link’s icon', () => {
  it('is left off for no-icon and for buttons, which still tell screen readers', async () => {
    const $ =
      await load(`<safe-popup><a href="/a">Plain</a> <a href="/b" style="background:gold;padding:0 2px">Marked</a>
      <a href="/c" class="btn-primary">Named</a> <a href="/d" style="padding:8px;border:1px solid">Framed</a>
      <a href="/e" style="padding:8px;background:navy">Filled</a> <a href="/f" style="padding:8px">Menu</a></safe-popup>
      <safe-popup no-icon><a href="/g">Bare</a></safe-popup>`);
    const drawn = [...$.doc.links].filter(
      (link) => $.view.getComputedStyle(link, '::after').content !== 'none',
    );
    expect(drawn.map(({ text }) => text)).to.eql(['Plain', 'Marked', 'Menu']);
    expect($.doc.querySelectorAll('a:is([aria-description],[aria-describedby])')).to.have.length(7);
  });
});
