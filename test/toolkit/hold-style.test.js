import { expect } from '@open-wc/testing';
import { holdStyle } from '../../src/toolkit/nodes/hold-style.ts';
import { frame, mount } from '../support/page.js';

describe('a held style', () => {
  async function held() {
    const p = (await mount('<p>x</p>'))('p');
    return {
      p,
      release: holdStyle(p, { paddingLeft: '7px' }),
      padding: () => getComputedStyle(p).paddingLeft,
    };
  }
  const frames = async () => {
    await frame();
    await frame();
  };

  it('comes back when a later one is released', async () => {
    const { p, padding } = await held();
    const releaseLater = holdStyle(p, { paddingLeft: '9px' });
    await frames();
    expect(padding()).to.equal('9px');
    releaseLater();
    expect(padding()).to.equal('7px');
  });

  for (const method of ['cancel', 'finish', 'pause', 'reverse']) {
    it(`outlasts a page that calls ${method} on every animation`, async () => {
      const { p, padding } = await held();
      for (let count = 0; count < 2; count++) {
        for (const animation of document.getAnimations()) animation[method]();
        await frames();
        expect([padding(), p.outerHTML]).to.eql(['7px', '<p>x</p>']);
      }
    });
  }

  it('does not delay a page that waits for its animations', async () => {
    const { p } = await held();
    await frames();
    expect(p.getAnimations().map(({ playState }) => playState)).to.eql(['finished']);
  });

  it('stays released, even just after the page has cancelled it', async () => {
    const { p, release, padding } = await held();
    p.getAnimations()[0].cancel();
    release();
    await frames();
    expect([padding(), p.getAnimations()]).to.eql(['0px', []]);
  });
});
