import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { otherOrigin, serve, until } from '../support/page.js';
import { article, boxes } from '../support/previews.js';
import { settle, tip, tooltips } from '../support/tooltips.js';

async function addFrame(parent, src) {
  const iframe = Object.assign(document.createElement('iframe'), { src, title: 'Map' });
  iframe.style.cssText = 'display:block;width:120px;height:60px';
  parent.append(iframe);
  await new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
  await settle();
  return iframe;
}

const PAGE = '<!doctype html><body style="height:100vh">';
const FRAMES = {
  'a frame': () => serve(PAGE),
  'a frame from another origin': async () =>
    new URL(new URL(await serve(PAGE), location).pathname, otherOrigin).href,
  'a frame that refuses the focus, as a map does': () =>
    serve(`${PAGE}<script>onmousedown = (event) => event.preventDefault()</script>`),
};
const help = () =>
  tooltips('<button id="it">Why?</button><span slot="tip">Because.</span>', 'trigger="click"');

for (const [name, address] of Object.entries(FRAMES)) {
  describe(`a click in ${name}`, () => {
    it('closes help', async () => {
      const $ = await help();
      const iframe = await addFrame($.root, await address());
      await click($('#it'));
      await until(() => tip());
      await click(iframe);
      await until(() => !tip());
      expect($('#it').getAttribute('aria-expanded')).to.equal('false');
    });

    it('leaves open the help that holds the frame', async () => {
      const $ = await help();
      await click($('#it'));
      await click(await addFrame($('[slot=tip]'), await address()));
      await settle();
      expect(!!tip()).to.equal(true);
    });

    it('closes a footnote’s preview', async () => {
      const $ = await article(
        '<p style="margin-bottom:200px"><a href="#term" data-preview>Term</a></p><p id="term" hidden>Its meaning.</p>',
      );
      const iframe = await addFrame($.root, await address());
      await click($('a'));
      await until(() => boxes().length === 1);
      await click(iframe);
      await until(() => boxes().length === 0);
    });
  });
}

describe('a window that loses the focus to another program', () => {
  it('keeps its help open', async () => {
    const $ = await help();
    await click($('#it'));
    dispatchEvent(new FocusEvent('blur'));
    await settle();
    expect(!!tip()).to.equal(true);
  });
});
