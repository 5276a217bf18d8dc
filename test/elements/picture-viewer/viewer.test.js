import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools } from '../../support/devtools.js';
import { click, doubleClick, hover, mouseDown, mouseUp, press } from '../../support/input.js';
import { afterTest, cancel, pause, record, until } from '../../support/page.js';
import {
  article,
  boxOf,
  file,
  opened,
  part,
  photo,
  settled,
  viewer,
} from '../../support/pictures.js';

const linked = (href, attributes = '') =>
  `<a href="${href}" ${attributes}><img alt="Elm" src="${file('200x150')}"></a>`;
const figure = (caption, picture = photo()) =>
  `<figure>${picture}<figcaption>${caption}</figcaption></figure>`;
const THREE = photo('Oak') + photo('Ash') + photo('Yew');
const shown = () => [part('picture').alt, part('counter')?.textContent];
const wasFetched = (name) =>
  performance.getEntriesByType('resource').some((entry) => entry.name.includes(name));

describe('the viewer', () => {
  it('fills the screen, and fits the picture to it, clear of the controls', async () => {
    await opened(`${photo()}<div style="height:2000px"></div>`);
    const { x, y, width, height } = viewer().getBoundingClientRect();
    expect([x, y, Math.round(width), Math.round(height)]).to.eql([0, 0, innerWidth, innerHeight]);
    const picture = boxOf('picture');
    expect(picture.height).to.be.above(height * 0.8);
    expect(picture.top).to.be.at.least(boxOf('close').bottom);
    expect(picture.right).to.be.at.most(boxOf('close').left);
    expect([part('counter'), part('next'), part('caption')]).to.eql([null, null, null]);
    await expect(viewer()).to.be.accessible();
  });

  it('shows the page’s own copy at once, and then the best file', async () => {
    const $ = await article(linked(file('1600x1200', '?delay=1500'), 'rel="noreferrer"'));
    await click($('img'));
    expect([part('picture').src, part('picture').width > 200]).to.eql([$('img').src, true]);
    await until(() => part('picture').naturalWidth === 1600);
    expect(part('picture').referrerPolicy).to.equal('no-referrer');
  });

  it('takes the largest candidate, and does not blow up a small file', async () => {
    const srcset = `${file('a,b-400x300')} 400w, ${file('200x150')} 200w`;
    await opened(`<img alt="Elm" srcset="${srcset}" sizes="100px">`);
    expect([part('picture').src.includes('a,b'), boxOf('picture').width]).to.eql([true, 400]);
  });

  it('takes the source on show, though its name has an accent', async () => {
    await opened(
      `<picture><source srcset="${file('été-1600x1200')} 1600w" sizes="200px"><img alt="Elm" srcset="${file('other-1600x1200')} 1600w"></picture>`,
    );
    expect(decodeURI(part('picture').src)).to.contain('été');
  });

  it('fits a tall screenshot to its width, starts at its top, and scrolls by key', async () => {
    await opened(
      `<img alt="Form" src="${file('1200x2400')}" width="400" height="300" style="object-fit:cover">`,
    );
    const { top, width } = boxOf('picture');
    expect([Math.round(top), width > 600]).to.eql([60, true]);
    await press('PageDown');
    expect([boxOf('picture').top < -300, boxOf('picture').width]).to.eql([true, width]);
  });

  itWithDevtools('scrolls a tall screenshot by the wheel', async () => {
    await opened(`<img alt="Form" src="${file('600x3000')}" width="80" height="400" data-zoom>`);
    await devtools('Input.dispatchMouseEvent', {
      type: 'mouseWheel',
      x: 400,
      y: 300,
      deltaX: 0,
      deltaY: 200,
    });
    await until(() => Math.round(boxOf('picture').top) === -140);
    expect(boxOf('picture').width).to.equal(600);
  });

  it('shows an upright photograph whole', async () => {
    await opened(`<img alt="Fir" src="${file('1200x1800')}" width="380">`);
    expect(boxOf('picture').bottom).to.be.below(innerHeight);
  });

  it('leaves Space to the page after a visit by mouse', async () => {
    await opened(`${photo()}<div style="height:3000px"></div>`);
    await pause(450);
    await click(part('close'));
    await press('Space');
    await until(() => scrollY > 100);
    expect(viewer()).to.equal(undefined);
    await pause(400);
  });

  it('grows out of the picture’s place', async () => {
    const $ = await article(`<p style="margin:90px">${photo()}</p>`);
    $.element.open();
    const [from, place] = [boxOf('picture'), $('img').getBoundingClientRect()];
    for (const side of ['x', 'y', 'width']) expect(from[side]).to.be.closeTo(place[side], 2);
  });

  itWithDevtools('appears at once where motion is reduced', async () => {
    const emulate = (features) => devtools('Emulation.setEmulatedMedia', { features });
    await emulate([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    afterTest(() => emulate([]));
    (await article(photo())).element.open();
    await until(() => !part('loading'));
    expect(viewer().getAnimations({ subtree: true })).to.eql([]);
  });

  it('shows a drawing with the page’s styles, symbols and background', async () => {
    await opened(
      `<style>.plan rect{fill:rgb(1,2,3)}</style><svg style="display:none"><symbol id="dot"><circle r="90"/></symbol></svg>
      <div style="background:rgb(250,240,230)"><svg class="plan" viewBox="0 0 1200 600" width="300"><title>Plan</title><rect width="50" height="50"/><use href="#dot"/></svg></div>`,
      '.plan',
    );
    const style = (element) => getComputedStyle(element);
    expect(style(part('picture').querySelector('rect')).fill).to.equal('rgb(1, 2, 3)');
    expect(part('picture').querySelector('use').getBBox().width).to.be.above(0);
    expect(style(part('picture')).backgroundColor).to.equal('rgb(250, 240, 230)');
    expect([boxOf('picture').width > 600, viewer().ariaLabel]).to.eql([true, 'Plan']);
  });

  it('keeps a caption’s links and formulas', async () => {
    const half = '<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math>';
    await opened(
      figure(
        `<a href="/source">Source</a> ${half} <span class="katex"><span>${half}</span><span aria-hidden="true">21</span></span> m<span style="vertical-align:super">2</span><b hidden>x</b>`,
        photo().replace('alt="Oak"', 'alt=""'),
      ),
    );
    const caption = part('caption');
    expect(caption.querySelector('a').pathname).to.equal('/source');
    const [one, two] = [...caption.querySelectorAll('mn')].map((mn) => mn.getBoundingClientRect());
    expect(one.y).to.be.below(two.y);
    expect(getComputedStyle(caption.querySelector('span')).verticalAlign).to.equal('super');
    expect(viewer().ariaLabel).to.equal('Source 1/2 1/2 m2');
  });

  it('lets a long caption scroll, and the picture keep its room', async () => {
    await opened(figure('Words about the oak. '.repeat(400)));
    expect(boxOf('picture').height).to.be.at.least(innerHeight * 0.6);
    expect(boxOf('caption').bottom).to.be.at.most(innerHeight + 1);
    expect(part('caption').tabIndex).to.equal(0);
  });

  it('closes for a caption’s link to a place on the page', async () => {
    afterTest(() => history.replaceState(null, '', location.pathname + location.search));
    await opened(`${figure('<a href="#method">Method</a>')}<p id="method">Here</p>`);
    await click(part('caption').querySelector('a'));
    await until(() => location.hash === '#method' && !viewer());
  });

  for (const [how, close] of Object.entries({
    Escape: () => press('Escape'),
    'its button': () => click(part('close')),
    'the ground': () => click([100, 150]),
    script: ($) => $.element.close(),
  })) {
    it(`is closed by ${how}, with the focus on the picture last shown and the page in place`, async () => {
      const closings = record('picture-close');
      const tall = `<img id="last" alt="Fir" src="${file('400x1600')}" width="100">`;
      const $ = await article(`<p style="margin:300px 0 2000px">${photo()}</p>${tall}`);
      scrollTo(0, 100);
      await click($('img'));
      await press('ArrowRight');
      await settled();
      await close($);
      await until(() => !viewer());
      expect([document.activeElement, scrollY]).to.eql([$('#last'), 100]);
      expect(closings.map(({ picture }) => picture)).to.eql([$('#last')]);
    });
  }

  it('stays open and unzoomed after a double click', async () => {
    // The second click lands on the ground, and then on the picture.
    for (const margin of [0, 330]) {
      const $ = await article(
        `<img alt="Fir" src="${file('400x1600')}" width="100" style="margin-left:${margin}px">`,
      );
      await doubleClick($('img'));
      await settled();
      expect(part('zoom').ariaPressed).to.equal('false');
      $.root.remove();
    }
  });

  it('stays closed after a double click on the ground', async () => {
    const $ = await opened(`<img alt="Fir" src="${file('400x1600')}" width="100">`);
    await pause(600);
    await doubleClick($('img'));
    expect(viewer()).to.equal(undefined);
  });

  it('leaves a modified click, or a cancelled opening, to the link', async () => {
    const $ = await article(linked(file('1600x1200')));
    const prevented = [];
    record('click', window, (event) => {
      prevented.push(event.defaultPrevented);
      event.preventDefault();
    });
    await click($('img'), { key: 'Control' });
    cancel('picture-open');
    await click($('img'));
    expect([viewer(), prevented]).to.eql([undefined, [false, false]]);
  });
});

describe('a gallery', () => {
  it('moves by button and key, stops at its ends, and announces its place', async () => {
    const changes = record('picture-change');
    await opened(THREE, '#Ash');
    expect(shown()).to.eql(['Ash', '2 of 3']);
    await click(part('next'));
    await click(part('next'));
    expect([...shown(), part('next').ariaDisabled]).to.eql(['Yew', '3 of 3', 'true']);
    await press('ArrowLeft');
    await press('Home');
    expect(viewer().querySelector('[role=status]').textContent).to.equal('1 of 3, Oak');
    expect(changes.map(({ index, picture }) => index + picture.id)).to.eql([
      '2Yew',
      '1Ash',
      '0Oak',
    ]);
  });

  it('runs the other way from right to left', async () => {
    await opened(`<div dir="rtl">${THREE}</div>`);
    await press('ArrowLeft');
    expect(shown()).to.eql(['Ash', '2 of 3']);
    expect(boxOf('next').x).to.be.below(boxOf('previous').x);
  });

  for (const [what, html, counter, attributes] of [
    ['ends with its article', `${THREE}</article><article>${photo('Elm')}`, '1 of 3'],
    ['is not made with single', THREE, undefined, 'single'],
    [
      'takes one name',
      `<p data-gallery="a">${THREE}</p>${photo('Elm', 'data-gallery="b"')}${photo('Fir', 'data-gallery="a"')}${photo('Box')}`,
      '1 of 4',
    ],
    [
      'has each slide of a carousel once, with those out of view',
      `<div><div class="slide">${photo()}</div><div class="slide" aria-hidden="true">${photo('Ash')}</div>
      <div class="slide" hidden>${photo('Yew')}</div><div class="slide" hidden><a href="/shop">${photo('Elm')}</a></div>
      <div class="slide slick-cloned">${photo()}</div></div><div hidden>${photo('Fir')}</div>`,
      '1 of 3',
    ],
    ['leaves out what is hidden', `${THREE}<details>${photo('Elm')}</details>`, '1 of 3'],
  ]) {
    it(what, async () => {
      await opened(html, 'img', attributes);
      expect(shown()).to.eql(['Oak', counter]);
    });
  }

  it('says that a file failed, and goes on', async () => {
    await opened(linked('/missing.png') + photo());
    expect(part('error').textContent).to.equal('The image could not be loaded.');
    await press('ArrowRight');
    expect([...shown(), part('error')]).to.eql(['Oak', '2 of 2', null]);
  });

  it('does not let a slow file replace the next picture', async () => {
    const $ = await article(linked(file('slow-900x900', '?delay=500')) + photo());
    $.element.open();
    await press('ArrowRight');
    await pause(700);
    expect(part('picture').src).to.equal($('#Oak').src);
  });

  it('counts lazy pictures, and fetches only the neighbours ahead', async () => {
    performance.clearResourceTimings();
    const lazy = (name) =>
      `<p style="margin-top:9000px">${photo(name).replace('<img', '<img loading="lazy"')}</p>`;
    const $ = await article(linked(file('first-900x900')) + lazy('Second') + lazy('Third'));
    expect(['first', 'Second', 'Third'].map(wasFetched)).to.eql([false, false, false]);
    await click($('img'));
    await until(() => wasFetched('Second'));
    expect([part('counter').textContent, wasFetched('Third')]).to.eql(['1 of 3', false]);
  });
});

for (const [tag, name, html] of [
  ['picture-viewer', 'picture', THREE],
  ['safe-popup', 'image', `<safe-popup mode="dialog">${linked(file('1600x1200'))}</safe-popup>`],
]) {
  describe(`zoom in <${tag}>`, () => {
    /** The share of the picture's width and height at which a point of the screen lies. */
    const spotAt = ([x, y]) => {
      const box = boxOf(name);
      return [(x - box.x) / box.width, (y - box.y) / box.height];
    };
    const POINT = [450, 330];

    it('goes to full size about a click, follows a drag, and goes back', async () => {
      await opened(html);
      const [fitted, before] = [boxOf(name).width, spotAt(POINT)];
      await click(POINT);
      await settled();
      expect(boxOf(name).width).to.be.closeTo(1600, 1);
      spotAt(POINT).forEach((share, i) => expect(share).to.be.closeTo(before[i], 0.01));
      const { x } = boxOf(name);
      await pause(600);
      await mouseDown();
      await hover([400, 330]);
      await hover([350, 330]);
      await mouseUp();
      expect([Math.round(x - boxOf(name).x), part('zoom').ariaPressed]).to.eql([100, 'true']);
      await click(part('zoom'));
      await settled();
      expect(boxOf(name).width).to.be.closeTo(fitted, 1);
    });

    it('counts a double click once', async () => {
      await opened(html);
      await doubleClick(POINT);
      expect(part('zoom').ariaPressed).to.equal('true');
    });

    it('answers keys, and pans by arrow', async () => {
      await opened(html);
      const { src } = part(name);
      const fitted = boxOf(name).width;
      await press('=');
      await press('=');
      const { x, y, width } = boxOf(name);
      expect(width).to.be.closeTo(fitted * 2.25, 1);
      await press('ArrowRight');
      await press('ArrowDown');
      expect([boxOf(name).x < x, boxOf(name).y < y, part(name).src]).to.eql([true, true, src]);
      await press('0');
      expect(boxOf(name).width).to.be.closeTo(fitted, 1);
    });

    itWithDevtools('follows the wheel about the pointer', async () => {
      await opened(html);
      const before = spotAt(POINT);
      const [x, y] = POINT;
      const turn = { type: 'mouseWheel', x, y, deltaX: 0, deltaY: -300 };
      await devtools('Input.dispatchMouseEvent', turn);
      await until(() => part('zoom').ariaPressed === 'true');
      spotAt(POINT).forEach((share, i) => expect(share).to.be.closeTo(before[i], 0.01));
    });
  });
}
