import { expect } from '@open-wc/testing';
import { popupSize, windowFeatures } from '../../../src/elements/safe-popup/features.ts';
import { fc, forAll } from '../../support/property.js';

const screen = { width: 1920, height: 1080 };

describe('a popup’s size and place', () => {
  it('is 640 by 480 at most, until the cap is raised', () => {
    expect(popupSize({}, screen)).to.eql({ width: 640, height: 480 });
    expect(popupSize({ width: 900, height: 5 }, screen)).to.eql({ width: 640, height: 100 });
    expect(popupSize({ width: 900, maxWidth: 800 }, screen).width).to.equal(800);
  });

  it('is never tiny and never near the full screen', () => {
    forAll(fc.nat(9999), fc.nat(9999), (width, maxWidth) => {
      expect(popupSize({ width, maxWidth }, screen).width).to.be.within(100, 1536);
    });
  });

  it('is centred on the opener, on a monitor to the left too', () => {
    const features = windowFeatures(
      { overflow: 'scroll' },
      { x: -1600, y: -200, width: 1000, height: 800 },
      screen,
    );
    expect(features).to.contain('left=-1420,top=-40,scrollbars=yes,resizable=no,status=yes');
  });
});
