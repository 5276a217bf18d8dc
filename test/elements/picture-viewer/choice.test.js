import { expect } from '@open-wc/testing';
import { described } from '../../support/described.js';
import { itWithDevtools, spoken } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { frame, mount, otherOrigin, record, serve, until } from '../../support/page.js';
import { article, file, part, photo, viewer } from '../../support/pictures.js';

const BIG = file('1600x1200');
const SMALL = file('200x150');
const img = (src, attributes = '') => `<img alt="Oak" src="${src}" ${attributes}>`;
const svgFile = async (attributes) =>
  `${await serve(
    `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}><path d="M0 0h90v90z"/></svg>`,
    {
      'content-type': 'image/svg+xml',
    },
  )}.svg`;
const opens = (picture) => getComputedStyle(picture).cursor === 'zoom-in';
const drawing = (attributes) => `<svg ${attributes}><path d="M0 0h90v90z"/></svg>`;

const OPENING = {
  'is drawn smaller than it is': photo(),
  'is cropped': img(file('200x900'), 'width="200" height="150" style="object-fit:cover"'),
  'is a wide strip': img(file('2000x100'), 'width="300"'),
  'links to an image file': `<a href="${BIG}?v=2">${img(SMALL)}</a>`,
  'is a tiny thumbnail of a linked file': `<a href="${BIG}">${img(file('48x48'))}</a>`,
  'links to a file of an image type': `<a href="/file/7" type="image/png">${img(SMALL)}</a>`,
  'has a wider candidate': img(SMALL, `srcset="${SMALL} 200w, ${BIG} 1600w" sizes="200px"`),
  'has a denser candidate': img(SMALL, `srcset="${file('400x300')} 2x"`),
  'has a wider source': `<picture><source srcset="${SMALL} 200w,${BIG} 1600w" sizes="200px">${img(SMALL)}</picture>`,
  'waits for a lazy-loading script': img(file('1x1'), `data-src="${BIG}" width="200" height="150"`),
  'is a reduced SVG file': img(await svgFile('width="1200" height="600"'), 'width="300"'),
  'is an SVG file with no size': img(await svgFile('viewBox="0 0 1200 600"'), 'width="400"'),
  'is a reduced drawing': drawing('viewBox="0 0 1200 600" width="300"'),
  'is a large screenshot of icons': img(file('icons-1600x1200'), 'width="400"'),
  'is cropped, and has a srcset': img(
    file('200x900'),
    `srcset="${file('200x900')} 200w" sizes="200px" width="200" height="150" style="object-fit:cover"`,
  ),
  'links to another size of its file': `<a href="${SMALL}?f=s1600">${img(`${SMALL}?f=w200-h150`)}</a>`,
  'is shrunk by zoom': img(file('400x300'), 'style="zoom:70%"'),
  'links to a file with a time in its name': `<a href="${file('shot-12:30-1600x1200')}">${img(SMALL)}</a>`,
  'is under a heading that links to itself': `<section><h2><a href="#oak">Oak</a></h2>${photo()}</section>`,
  'is in a whole post under a linked heading': `<div><h2><a href="/post">Oak</a></h2>${photo()}<p>${'Long text. '.repeat(90)}</div>`,
  'is beside a plain link': `<div><h2>Oak</h2>${photo()}<p><a href="/more">More</a></div>`,
  'lies under its own caption': `<figure style="position:relative;width:200px">${photo()}<figcaption style="position:absolute;inset:0">Oak</figcaption></figure>`,
  'is linked, under a tint': `<style>.tint::after{content:"";position:absolute;inset:0}</style><figure class="tint" style="position:relative"><a href="${BIG}">${photo()}</a></figure>`,
  'asks to': img(SMALL, 'data-zoom'),
  'is in a region that asks to': `<div data-zoom><a href="/page">${img(SMALL)}</a></div>`,
};

const LEFT_ALONE = {
  'is at its full size': img(SMALL),
  'is an SVG file at its full size': img(await svgFile('width="400" height="200"')),
  'is hardly reduced': img(file('220x165'), 'width="200"'),
  'has no candidate wider than itself': img(SMALL, `srcset="${SMALL} 200w" sizes="200px"`),
  'is an icon': img(BIG, 'width="24"'),
  'is a badge': img(file('400x80'), 'width="100"'),
  'is an avatar': img(BIG, 'class="avatar avatar-96" width="96"'),
  'is a round portrait': img(BIG, 'width="120" style="border-radius:50%"'),
  'is the icon of a link to a file': `<a href="${BIG}">${img(BIG, 'width="40"')} Poster</a>`,
  'is in a link to a page': `<a href="/page">${photo()}</a>`,
  'is in a link to a wiki’s page about it': `<a href="/wiki/File:Oak.jpg">${photo()}</a>`,
  'is in a link to such a page in any folder': `<a href="/w/File:Oak.jpg">${photo()}</a>`,
  'is in a link to such a page in Russian': `<a href="/Файл:Дуб.jpg">${photo()}</a>`,
  'is a teaser by a linked heading': `<div><div>${photo()}</div><div><h3><a href="/post">Oak</a></h3><p>Read on.</div></div>`,
  'is a teaser under a stretched link': `<style>.over::after{content:"";position:absolute;inset:0}</style><div style="position:relative">${photo()}<p><a class="over" href="/post">Read on</a></div>`,
  'is a teaser over a title and a button': `<div>${photo()}<div><h5>Oak</h5><a class="btn" href="/post">Read</a></div></div>`,
  'is a teaser in a list of posts': `<li><div>${photo()}</div><a class="post-title" href="/post">Oak</a></li>`,
  'is a portrait in a round frame': `<div style="width:96px;border-radius:50%;overflow:hidden">${img(BIG, 'width="96"')}</div>`,
  'is a picture of a formula': `<div class="math"><p>${img(file('900x120'), 'width="400"')}</p></div>`,
  'is a lazy avatar': `<p>${img(file('1x1'), `class="avatar" data-src="${BIG}"`)}</p>`,
  'is a lazy icon': `<p>${img(file('1x1'), `width="48" data-src="${BIG}"`)}</p>`,
  'is a lazy portrait that CSS sizes': `<p>${img(file('1x1'), `style="width:64px;height:64px" data-src="${BIG}"`)}</p>`,
  'links to a film, without videos': `<a href="/demo/sunrise.webm">${photo()}</a>`,
  'is in a download': `<a href="${BIG}" download>${photo()}</a>`,
  'is in a button': `<button>${photo()}</button>`,
  'is being edited': `<div contenteditable>${photo('Oak', 'data-zoom')}</div>`,
  'has WordPress’s lightbox': `<figure class="wp-lightbox-container">${photo()}</figure>`,
  'has Fancybox': `<a href="${BIG}" data-fancybox>${photo()}</a>`,
  'has PhotoSwipe': `<a href="${BIG}" data-pswp-width="1600">${photo()}</a>`,
  'is a drawn icon': drawing('viewBox="0 0 512 512" width="96"'),
  'is a drawing at its full size': drawing('viewBox="0 0 300 150" width="300"'),
  'is a formula': drawing('viewBox="0 0 16000 3000" width="40ex"'),
  'is a tile of a map': `<div data-zoom="13">${img(SMALL)}</div>`,
  'asks not to': photo('Oak', 'data-zoom="false"'),
  'is in a region that asks not to': `<div data-zoom="false">${photo()}</div>`,
};

describe('a picture', () => {
  for (const [what, html] of Object.entries(OPENING)) {
    it(`opens if it ${what}`, async () => {
      const $ = await article(html);
      expect(opens($('img,svg'))).to.equal(true);
      await click($('img,svg'));
      expect(viewer().matches(':modal')).to.equal(true);
    });
  }

  for (const [what, html] of Object.entries(LEFT_ALONE)) {
    it(`is left as it was served if it ${what}`, async () => {
      const $ = await article(html);
      expect($.element.open()).to.equal(false);
      expect($('article').innerHTML).not.to.match(/data-ue|tabindex/);
    });
  }

  it('is judged again when its size, its file or its link changes', async () => {
    const $ = await article(`<div hidden><a>${img(file('400x300'), 'width="200"')}</a></div>`);
    const becomes = (expected) => until(() => opens($('img')) === expected);
    $('div').hidden = false;
    await becomes(true);
    $('img').width = 400;
    await becomes(false);
    $('img').src = BIG;
    await becomes(true);
    $('a').href = '/page';
    await becomes(false);
    expect($('article').innerHTML).not.to.match(/data-ue|tabindex|aria-/);
  });

  it('is left to a lightbox that takes it later, or cancels its click', async () => {
    const $ = await article(`${photo()}<a href="${BIG}">${photo('Ash')}</a>`);
    $('#Oak').className = 'medium-zoom-image';
    record('click', $('a'), (event) => event.preventDefault());
    await click($('#Oak'));
    await click($('#Ash'));
    expect(viewer()).to.equal(undefined);
  });

  it('is reached by Tab, itself or through its link, and opens on a key', async () => {
    const $ = await article(`<button>Start</button>${photo()}<a href="${BIG}">${photo('Ash')}</a>`);
    await click($('button'));
    for (const [stop, key] of [
      ['#Oak', 'Space'],
      ['a', 'Enter'],
    ]) {
      await press('Tab');
      expect(document.activeElement).to.equal($(stop));
      await press(key);
      expect(viewer().open).to.equal(true);
      await press('Escape');
      await until(() => !viewer());
    }
  });

  itWithDevtools('is still an image with its alt text, and says that it opens', async () => {
    const $ = await article(photo() + photo('Ash').replace('alt="Ash"', 'alt=""'));
    expect(await spoken($('#Oak'))).to.eql({
      role: 'image',
      name: 'Oak',
      description: 'opens a larger view',
    });
    expect((await spoken($('#Ash'))).name).to.equal('Picture');
    await expect($.root).to.be.accessible();
  });

  it('on another host does not claim to open in a new tab', async () => {
    const $ = await article(
      `<offsite-links><a href="${otherOrigin}${BIG}">${photo()}</a></offsite-links>`,
    );
    await until(() => !$('a').target);
    expect(described($('a'))).to.equal('');
  });

  it('opens though tips need a click, and keeps its role and its tab stop', async () => {
    const $ = await article(
      `<has-tooltip trigger="click"><p>Our ${photo('Oak', 'title="Planted in 1921"')}</p></has-tooltip>`,
    );
    await until(() => opens($('img')) && !$('img').role && $('img').tabIndex === 0);
    await click($('img'));
    expect(part('caption').textContent).to.equal('Planted in 1921');
  });

  it('stays shut under a banner that is only in front of it', async () => {
    const $ = await article(`<div>${photo()}<p style="position:fixed;inset:0">Cookies</p></div>`);
    await click($('img'));
    expect(viewer()).to.equal(undefined);
  });

  it('in a popup’s link opens one dialog', async () => {
    const $ = await mount(
      `<picture-viewer><safe-popup mode="dialog"><a href="${BIG}">${photo()}</a></safe-popup></picture-viewer>`,
    );
    await frame();
    await click($('img'));
    expect([!!part('image'), $('picture-viewer').shadowRoot]).to.eql([true, null]);
  });
});
