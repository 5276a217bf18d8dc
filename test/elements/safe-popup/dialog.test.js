import { expect } from '@open-wc/testing';
import '../../../src/elements/safe-popup/define.ts';
import { click, doubleClick, press } from '../../support/input.js';
import { mount, openFrame, record, serve, until, warnings } from '../../support/page.js';

const page = await serve([
  '<!doctype html><html lang="en"><title>Terms</title><main><input aria-label="Name">',
  '<script>parent.postMessage("hi", "*")</script>',
]);
const dialogIn = (root) =>
  [...root.querySelectorAll('safe-popup')]
    .map((host) => host.shadowRoot?.querySelector('dialog'))
    .find(Boolean);

async function opened(href, rest = '', attributes = '') {
  const $ = await mount(
    `<safe-popup mode="dialog" ${attributes}><a href="${href}">Terms</a></safe-popup>${rest}`,
  );
  await click($('a'));
  const dialog = dialogIn(document);
  return Object.assign($, { dialog, part: (name) => dialog.querySelector(`[part=${name}]`) });
}

describe('a dialog', () => {
  it('shows a page in a titled frame, with a loading state and a way to the page itself', async () => {
    const messages = record('popup-message');
    const states = [];
    record('click', window, () => states.push(dialogIn(document).textContent));
    const $ = await opened(page);
    await until(() => !$.part('loading') && messages.length);
    expect(states[0]).to.contain('Loading');
    expect([$.dialog.matches(':modal'), $.part('frame').title, $.part('link').pathname]).to.eql([
      true,
      'Terms',
      page,
    ]);
    await expect($.root).to.be.accessible();
  });

  for (const [how, close] of Object.entries({
    'its button': ($) => click($.part('close')),
    Escape: () => press('Escape'),
    'the backdrop': () => click([3, 300]),
    'Escape inside its frame': async ($) => {
      await until(() => !$.part('loading'));
      await click($.part('frame'));
      await press('Escape');
    },
    script: ($) => $('safe-popup').close(),
  })) {
    it(`is closed by ${how}, and gives back the focus and the scrolling`, async () => {
      const closings = record('popup-close');
      const $ = await opened(page);
      expect(getComputedStyle(document.documentElement).overflow).to.equal('hidden');
      await close($);
      await until(() => closings.length);
      expect([dialogIn(document), document.activeElement, closings.length]).to.eql([
        undefined,
        $('a'),
        1,
      ]);
      expect(getComputedStyle(document.documentElement).overflow).to.equal('visible');
    });
  }

  for (const hiding of ['class="shown"', 'hidden=""', 'class="gone"']) {
    it(`borrows a fragment ${hiding}, and puts it back`, async () => {
      const fragment = `<section><p id="é" ${hiding}>Text <a href="/x">link</a></p></section>`;
      const $ = await opened('#é', `<style>.gone{display:none}</style>${fragment}`);
      const { top, height } = $('p').getBoundingClientRect();
      expect(height).to.be.above(0);
      expect(top).to.be.within($.dialog.offsetTop, $.dialog.offsetTop + $.dialog.offsetHeight);
      await click($('p'));
      expect($.dialog.open).to.equal(true);
      await click($.part('close'));
      expect($('section').outerHTML).to.equal(fragment);
    });
  }

  it('stays open after a double click on its link', async () => {
    const $ = await mount(`<safe-popup mode="dialog"><a href="${page}">Terms</a></safe-popup>`);
    await doubleClick($('a'));
    expect(dialogIn(document).open).to.equal(true);
    await click([3, 300]);
    expect(dialogIn(document)).to.equal(undefined);
  });

  it('opens from an element in a hidden footer', async () => {
    const $ = await mount(
      `<a href="${page}">Terms</a><footer hidden><safe-popup mode="dialog" targets="a"></safe-popup></footer>`,
    );
    await click($('a'));
    expect(dialogIn(document).offsetHeight).to.be.above(100);
  });

  it('names a missing fragment, and lets the link be followed', async () => {
    expect((await opened('#nowhere')).dialog).to.equal(undefined);
    expect(warnings[0]).to.contain('#nowhere');
  });

  it('fits a page or a large image to a 320 px screen', async () => {
    const image = await serve(
      '<svg xmlns="http://www.w3.org/2000/svg" width="3000" height="4000"/>',
      { 'content-type': 'image/svg+xml' },
    );
    for (const link of [`href="${page}"`, `href="${image}" type="image/svg+xml"`]) {
      const iframe = await openFrame(
        await serve(
          `<!doctype html><script src="/dist/browser/safe-popup.js"></script><safe-popup mode="dialog"><a ${link}>A rather long title for so small a screen</a></safe-popup>`,
        ),
      );
      iframe.style.width = '320px';
      iframe.contentDocument.querySelector('safe-popup').open();
      const dialog = dialogIn(iframe.contentDocument);
      await until(() => !dialog.querySelector('[part=loading]'));
      for (const part of dialog.querySelectorAll('button,img,iframe')) {
        expect(part.getBoundingClientRect().right).to.be.at.most(320);
        expect(part.getBoundingClientRect().bottom).to.be.at.most(400);
      }
    }
  });
});
