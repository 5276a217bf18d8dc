import { expect } from '@open-wc/testing';
import { click, hover, press } from '../../support/input.js';
import { otherOrigin, pause, serve, until } from '../../support/page.js';
import { load } from '../../support/popups.js';
import { TREES } from '../../support/tables.js';

const delivery =
  await serve(`<!doctype html><html lang="de"><nav>Menu</nav><main><div class="prose">
  <h1>Delivery</h1><h2 id="sizes">Sizes</h2><p>Run small.</p><h3>Hats</h3><p id="hats">Any.</p>
  <div class="heading"><h2><span id="wiki">Returns</span></h2><a href="/edit">edit</a></div><p>Free.</p>
  <p><a name="old"></a></p><h2>Terms</h2><dl><dt id="term">Levy<dd>A tax.<dt>Toll<dd>A fee.</dl>
  <section id="trees"><h2>Trees</h2>${TREES}<abbr title="Metres">m</abbr> <a href="next">Next</a></section>
  <div id="empty"></div></div></main><footer>Footer</footer>`);
const popup = (href, select = '') =>
  `<safe-popup mode="dialog" select="${select}"><a id="open" href="${href}">Guide</a></safe-popup>`;

async function opened(html, options) {
  const $ = await load(html, options);
  await click($('#open'));
  await until(() => !$.part('loading'));
  const [holder] = $.dialog().querySelector('slot').assignedElements();
  return Object.assign($, { holder, text: holder.innerText.replace(/\s+/g, ' ').trim() });
}

describe('a part of another page', () => {
  for (const [hash, select, text] of [
    ['#sizes', '', /^Sizes Run small. Hats Any.$/],
    ['#hats', '', /^Any.$/],
    ['#wiki', '', /^Returns edit Free.$/],
    ['#old', '', /^Terms Levy A tax. Toll A fee.$/],
    ['#term', '', /^Levy A tax.$/],
    ['', 'dl', /^Levy A tax. Toll A fee.$/],
    ['', 'main', /^Delivery .* Next$/],
    ['', '', /^Delivery .* Next$/],
  ]) {
    it(`is ${text} for "${hash}" and select="${select}"`, async () => {
      expect((await opened(popup(delivery + hash, select))).text).to.match(text);
    });
  }

  it('has the site’s styles for content and its own language, though its link is in the footer', async () => {
    const $ =
      await opened(`<style>main .prose>p{color:green} footer *{font-size:8px} main{font-family:monospace}</style>
      <main><p id="hats">Home</p></main><footer>${popup(`${delivery}#sizes`)}</footer>`);
    const paragraph = $.holder.querySelector('p');
    const { color, fontSize, fontFamily } = $.view.getComputedStyle(paragraph);
    expect([color, fontFamily, paragraph.closest('[lang]').lang]).to.eql([
      'rgb(0, 128, 0)',
      'monospace',
      'de',
    ]);
    expect(fontSize).not.to.equal('8px');
    expect($.doc.querySelectorAll('#hats,main')).to.have.length(2);
    await press('Escape');
    await until(() => !$.dialog());
    expect([$('main').innerHTML, $.doc.activeElement]).to.eql([
      '<p id="hats">Home</p>',
      $('#open'),
    ]);
  });

  it('is served by the include, under the strict content policy', async () => {
    const $ = await opened(`<main><p>Home</p></main>${popup(`${delivery}#trees`)}`, {
      script: 'auto.js',
      include: 'data-scope="main"',
      headers: {
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      },
    });
    await until(() => $('th button') && $('abbr').tabIndex === 0);
    await click($('th'));
    await until(() => $('[aria-sort]'));
    expect([$.dialog().open, $.holder.querySelector('a').ariaHasPopup]).to.eql([true, null]);
  });

  for (const [what, address] of Object.entries({
    'a missing fragment': () => `${delivery}#nowhere`,
    'an empty one': () => `${delivery}#empty`,
    'a file that is not HTML': () => serve('Text', { 'content-type': 'text/plain' }),
  })) {
    it(`gives way to the link for ${what}`, async () => {
      const href = await address();
      const $ = await load(popup(href));
      await click($('#open'));
      await until(() => $.view.location.href.endsWith(href));
    });
  }

  it('scrolls to a place within it, and previews a note that was left behind', async () => {
    const terms =
      await serve(`<div id="terms"><a id="jump" href="#end">End</a> Fees<sup><a id="ref" href="#n">1</a></sup>
      <p style="height:900px"></p><p id="end">End</p></div><ol><li id="n">Yearly.</ol>`);
    const $ = await opened(
      `${popup(`${terms}#terms`)}<footnote-preview targets="body"></footnote-preview>`,
    );
    await hover($('#ref'));
    await until(() => $('[data-ue-added=note]')?.textContent === 'Yearly.');
    await click($('#jump'));
    expect([$.part('body').scrollTop > 500, $.view.location.hash, $.doc.activeElement.id]).to.eql([
      true,
      '',
      'end',
    ]);
  });

  it('leaves a link to another origin a plain one', async () => {
    const $ = await load(popup(`${otherOrigin}${delivery}#sizes`));
    expect($('#open').getAttributeNames()).to.eql(['id', 'href']);
  });

  it('does nothing more once the visitor has closed it', async () => {
    const $ = await load(popup(`${await serve(Array(10).fill('<p>Slow'))}#nowhere`));
    await click($('#open'));
    await press('Escape');
    await pause(900);
    expect([$.dialog(), $.view.location.hash]).to.eql([undefined, '']);
  });
});
