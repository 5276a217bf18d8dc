import { expect } from '@open-wc/testing';
import { click, press } from '../../support/input.js';
import { frame, pause, serve, until } from '../../support/page.js';
import { dialogs, load } from '../../support/popups.js';
import { TREES } from '../../support/tables.js';

const popup = (href, attributes = '', text = 'Open') =>
  `<safe-popup mode="dialog"><a id="${text}" href="${href}" ${attributes}>${text}</a></safe-popup>`;
const TALL = '<div style="height:2000px"></div>';

async function opened(html) {
  const $ = await load(html);
  await click($('#Open'));
  expect(dialogs($.doc)).to.have.length(1);
  return $;
}

describe('a dialog keeps the page whole', () => {
  for (const [what, html] of Object.entries({
    'the body': `<body id="to">${popup('#to')}`,
    'a wrapper around the link': `<div id="to">${popup('#to')}</div>`,
    'an empty anchor': `<a id="to"></a>${popup('#to')}`,
    'a table row': `<table><tr id="to"><td>Ash</table>${popup('#to')}`,
  })) {
    it(`by following a link to ${what}`, async () => {
      const $ = await load(html);
      const parent = $('#to').parentNode;
      await click($('#Open'));
      await until(() => $.view.location.hash === '#to');
      expect([dialogs($.doc).length, $('#to').parentNode === parent]).to.eql([0, true]);
    });
  }

  it('with the reader’s place and a sticky header', async () => {
    const $ = await load(
      `<style>html,body{height:100%;margin:0}body{overflow-x:hidden}</style><div><header style="position:sticky;top:0">Top</header>${TALL}${popup('#to')}${TALL}<p id="to">Terms</p></div>`,
    );
    $.view.scrollTo(0, 1900);
    await frame();
    await click($('#Open'));
    expect([dialogs($.doc).length, $.view.scrollY, $('header').getBoundingClientRect().top]).to.eql(
      [1, 1900, 0],
    );
    await press('Escape');
    expect($.view.scrollY).to.equal(1900);
  });

  it('when the element is moved while it is open', async () => {
    const $ = await opened(`${popup('#to')}<div><p id="to">Terms</p></div>`);
    $.doc.body.append($('safe-popup'));
    await pause();
    expect([
      dialogs($.doc).length,
      $.view.getComputedStyle($.doc.body).overflow,
      $('div').textContent,
    ]).to.eql([0, 'visible', 'Terms']);
  });

  it('and still opens beside a router that takes ordinary links', async () => {
    const $ = await load(`${popup('#to')}<p id="to">Terms</p>`);
    $.doc.addEventListener('click', (event) => event.target.target || event.preventDefault());
    await click($('#Open'));
    expect([dialogs($.doc).length, $('#Open').target]).to.eql([1, '']);
  });

  it('and opens nothing for a click that a handler further up cancels', async () => {
    const $ = await load(`<div>${popup('#to')}</div><p id="to">Terms</p>`);
    $('div').addEventListener('click', (event) => event.preventDefault(), { once: true });
    await click($('#Open'));
    expect(dialogs($.doc)).to.have.length(0);
    $('div').addEventListener('click', (event) => event.stopPropagation());
    await click($('#Open'));
    expect(dialogs($.doc)).to.have.length(1);
  });
});

describe('a fragment', () => {
  it('keeps the styles that came from its ancestors', async () => {
    const $ = await opened(
      `<style>#site{background:#123;color:#eee}#site .prose b{color:#f00;padding:3px}</style>${popup('#to')}<div id="site"><div class="prose"><p id="to" hidden>Read <b>this</b></p></div></div>`,
    );
    const style = (element) => $.view.getComputedStyle(element);
    expect([
      style($('b')).color,
      style($('b')).paddingTop,
      style($('#to')).color,
      style(dialogs($.doc)[0]).backgroundColor,
    ]).to.eql(['rgb(255, 0, 0)', '3px', 'rgb(238, 238, 238)', 'rgb(17, 34, 51)']);
    await press('Escape');
    await until(() => dialogs($.doc).length === 0);
    expect($.doc.getAnimations()).to.have.length(0);
  });

  it('stops its video on closing', async () => {
    const $ = await opened(`${popup('#to')}<div id="to" hidden><video muted></video></div>`);
    $('video')
      .play()
      .catch(() => {});
    expect($('video').paused).to.equal(false);
    await click($.part('close'));
    expect($('video').paused).to.equal(true);
  });

  it('closes for a link to a place on the page, and goes there', async () => {
    const $ = await opened(
      `${popup('#to')}<p id="to" hidden><a id="go" href="#far">Far</a></p>${TALL}<p id="far">Here</p>`,
    );
    await click($('#go'));
    await until(() => $.view.scrollY > 1000);
    expect(dialogs($.doc)).to.have.length(0);
  });

  for (const [how, html] of Object.entries({
    'its own element': `${popup('#to')}<p id="to" hidden>${popup('#more', '', 'More')}</p>`,
    'the same element':
      '<safe-popup mode="dialog"><a id="Open" href="#to">Open</a><p id="to" hidden><a id="More" href="#more">More</a></p></safe-popup>',
    'an element with targets': `${popup('#to')}<article><p id="to" hidden><a id="More" href="#more">More</a></p></article><safe-popup mode="dialog" targets="article a"></safe-popup>`,
  })) {
    it(`opens a dialog link that belongs to ${how}`, async () => {
      const $ = await opened(`${html}<p id="more" hidden>Details</p>`);
      await click($('#More'));
      expect([dialogs($.doc).length, $('#more').checkVisibility()]).to.eql([2, true]);
      await click(
        dialogs($.doc)
          .find((dialog) => dialog.textContent.includes('More'))
          .querySelector('button'),
      );
      await click($.part('close'));
      expect([dialogs($.doc).length, $('[data-ue-added=fragment]'), $('#to').hidden]).to.eql([
        0,
        null,
        true,
      ]);
    });
  }

  it('announces a sort from inside the dialog', async () => {
    const $ = await opened(
      `${popup('#to')}<sortable-table><div id="to">${TREES}</div></sortable-table>`,
    );
    await click($('th'));
    await until(() => $('[data-ue-added=fragment] [role=status]')?.textContent);
    expect($('[role=status]').textContent).to.equal('Sorted by Tree, ascending');
  });

  it('scrolls by key at once', async () => {
    const $ = await opened(`${popup('#to')}<div id="to" hidden>Terms${TALL}</div>`);
    await press('PageDown');
    await until(() => $.part('body').scrollTop > 200);
    expect($.view.scrollY).to.equal(0);
  });
});

describe('an image', () => {
  it('with only a viewBox fills the dialog, over its caption', async () => {
    const svg = await serve(
      '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 24 12"><path d="M0 0h24v12z"/></svg>',
      { 'content-type': 'image/svg+xml' },
    );
    const $ = await opened(
      `<figure>${popup(svg, 'type="image/svg+xml"')}<figcaption>The old mill</figcaption></figure>`,
    );
    await until(() => !$.part('loading'));
    expect($.part('image').width).to.be.above(500);
    expect($.part('caption').textContent).to.equal('The old mill');
  });

  it('that fails says so', async () => {
    const $ = await opened(popup('/missing.png'));
    await until(() => $.part('error'));
    expect($.part('error').textContent).to.equal('The image could not be loaded.');
  });
});

describe('a dialog’s frame gives away no more than its link', () => {
  it('under referrerpolicy and noopener', async () => {
    const page = await serve('<script>parent.postMessage(document.referrer, "*")</script>');
    const $ = await load(
      popup(
        `http://localhost:${location.port}${page}`,
        'referrerpolicy="NO-REFERRER" rel="noopener"',
      ),
    );
    const referrer = new Promise((resolve) =>
      $.view.addEventListener('message', ({ data }) => resolve(data)),
    );
    await click($('#Open'));
    expect([await referrer, $.part('link').referrerPolicy]).to.eql(['', 'no-referrer']);
    expect($.part('frame').getAttribute('sandbox'))
      .to.contain('allow-scripts')
      .and.not.contain('top-navigation');
  });
});
