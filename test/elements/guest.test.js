import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { hasIcon } from '../support/described.js';
import { hover, mouseAway, mouseDown, mouseUp, pointOf } from '../support/input.js';
import { mount, openFrame, pause, serve, until } from '../support/page.js';
import { ABBR, hoverOpen, settle, tip, tooltips } from '../support/tooltips.js';

describe('a repeated abbreviation', () => {
  it('is one tab stop, at its first use, and still shows on hover', async () => {
    const $ = await tooltips(`<p>${ABBR}, ${ABBR} and ${ABBR.replace('Naval', 'New')}</p>`);
    const stops = () => $.all('abbr').map((abbr) => abbr.hasAttribute('tabindex'));
    expect(stops()).to.eql([true, false, true]);
    await hoverOpen($.all('abbr')[1]);
    await mouseAway();
    $('abbr').remove();
    await until(() => `${stops()}` === 'true,true');
    $('p').insertAdjacentHTML('afterbegin', ABBR);
    await until(() => `${stops()}` === 'true,false,true');
  });
});

describe('a tip', () => {
  it('stays while its text is being selected, past its edge too', async () => {
    const $ = await tooltips();
    await hoverOpen($('abbr'));
    const [x, y] = pointOf(tip());
    await hover([x, y]);
    await mouseDown();
    await hover([x + 40, y]);
    await hover([x + 250, y]);
    await settle();
    const isOpen = !!tip();
    await mouseUp();
    getSelection().removeAllRanges();
    expect(isOpen).to.equal(true);
  });
});

describe('a link’s icon gives way to the theme’s ::after', () => {
  const LINK =
    '<offsite-links><p><a href="https://other.example/">The register</a></p></offsite-links>';

  it('on hover', async () => {
    await mouseAway();
    const $ = await mount(`<style>a:hover::after{content:" →"}</style><br><br>${LINK}`);
    expect(hasIcon($('a'))).to.equal(true);
    await hover($('a'));
    await until(() => getComputedStyle($('a'), '::after').content.includes('→'));
    expect(hasIcon($('a'))).to.equal(false);
  });

  it('at another width, and comes back', async () => {
    const frame = await openFrame(
      await serve(
        `<script src="/dist/browser/offsite-links.js"></script><style>@media (max-width:400px){a::after{content:"→"}}</style>${LINK}`,
      ),
    );
    const link = frame.contentDocument.querySelector('a');
    for (const width of [320, 600]) {
      frame.style.width = `${width}px`;
      await pause(20);
      await until(() => hasIcon(link) === width > 400);
    }
    expect(link.target).to.equal('_blank');
  });
});

describe('a framed page', () => {
  it('may go full screen', async () => {
    const $ = await mount(
      `<safe-popup mode="dialog"><a href="${await serve('<p>Film')}">Film</a></safe-popup>`,
    );
    $('safe-popup').open();
    expect($('safe-popup').shadowRoot.querySelector('iframe').getAttribute('allow')).to.contain(
      'fullscreen',
    );
  });
});
