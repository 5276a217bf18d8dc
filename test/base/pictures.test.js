import { expect } from '@open-wc/testing';
import { fit, FITTED, pan, zoomAbout } from '../../src/base/pictures/interaction/zoom.ts';
import { parseSrcset } from '../../src/base/pictures/srcset.ts';
import { fc, forAll } from '../support/property.js';

const whole = (min, max) => fc.integer({ min, max });
const size = fc.record({ width: whole(10, 5000), height: whole(10, 5000) });
const point = fc.record({ x: whole(-3000, 3000), y: whole(-3000, 3000) });
const scale = whole(0, 120).map((tenths) => tenths / 10);

describe('a zoomed picture', () => {
  it('never leaves a gap at an edge that it could cover', () => {
    forAll(size, size, fc.array(fc.tuple(scale, point, point)), (picture, area, steps) => {
      const bounds = { area, fitted: fit(picture, area, 1), maxScale: 8 };
      let zoom = FITTED;
      for (const [wanted, about, by] of steps) {
        zoom = pan(zoomAbout(zoom, wanted, about, bounds), by, bounds);
        expect(zoom.scale).to.be.within(1, 8);
        for (const [offset, side] of [
          [zoom.x, 'width'],
          [zoom.y, 'height'],
        ]) {
          const gap = area[side] / 2 - ((bounds.fitted[side] * zoom.scale) / 2 - Math.abs(offset));
          expect(offset === 0 || gap < 1e-6).to.equal(true);
        }
      }
    });
  });

  it('keeps the point under the pointer as it grows', () => {
    const area = { width: 6000, height: 6000 };
    forAll(scale, point, (wanted, about) => {
      const zoom = zoomAbout(FITTED, wanted, about, { area, fitted: area, maxScale: 8 });
      expect(zoom.x + about.x * zoom.scale).to.be.closeTo(about.x, 1e-6);
      expect(zoom.y + about.y * zoom.scale).to.be.closeTo(about.y, 1e-6);
    });
  });
});

describe('a srcset', () => {
  it('gives its files largest first, though their addresses hold commas', () => {
    const widths = fc.uniqueArray(whole(1, 9000), { minLength: 1 });
    forAll(widths, fc.constantFrom(',', ', ', ' ,\n '), (list, separator) => {
      const srcset = list.map((width) => `/c_fit,w_${width}/a.jpg ${width}w`).join(separator);
      expect(parseSrcset(srcset).map(({ address }) => address)).to.eql(
        list.toSorted((a, b) => b - a).map((width) => `/c_fit,w_${width}/a.jpg`),
      );
    });
  });

  it('takes a file with no size for 1x', () => {
    expect(parseSrcset('a.png, b.png 1.5x').map(({ density }) => density)).to.eql([1.5, 1]);
  });
});
