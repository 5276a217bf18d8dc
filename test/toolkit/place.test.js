import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { expect } from '@open-wc/testing';
import { place } from '../../src/toolkit.ts';
import { mount } from '../support/page.js';
import { fc, forAll } from '../support/property.js';

const SIDES = ['top', 'right', 'bottom', 'left'];
const viewport = { x: 10, y: 20, width: 500, height: 400 };
const rect = (x, y, width, height) => ({ x, y, width, height });
const intersects = (a, b) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

describe('placing a box', () => {
  it('keeps it in the viewport, off its anchor or the cursor, and whole if it can fit', () => {
    const anchors = fc.tuple(
      fc.integer({ min: 10, max: 510 }),
      fc.integer({ min: 20, max: 420 }),
      fc.oneof(fc.constant(0), fc.nat(400)),
      fc.nat(300),
    );
    const boxes = fc.record({
      width: fc.integer({ min: 1, max: 600 }),
      height: fc.integer({ min: 1, max: 500 }),
    });
    const options = fc.record({
      side: fc.constantFrom(...SIDES),
      align: fc.constantFrom('start', 'center', 'end'),
      offset: fc.nat(12),
      skid: fc.nat(10),
      rtl: fc.boolean(),
    });
    forAll(anchors, boxes, options, (numbers, box, options) => {
      const anchor = rect(...numbers);
      const placed = place(anchor, box, viewport, options);
      expect(placed.x).to.be.within(10, 510 - placed.width);
      expect(placed.y).to.be.within(20, 420 - placed.height);
      expect(placed.width * placed.height > 0 && intersects(placed, anchor)).to.equal(false);
      const fitsAcross =
        Math.max(anchor.x - 10, 510 - anchor.x - anchor.width) - options.offset >= box.width &&
        box.height <= 400;
      const fitsDown =
        Math.max(anchor.y - 20, 420 - anchor.y - anchor.height) - options.offset >= box.height &&
        box.width <= 500;
      if (fitsAcross || fitsDown) expect(placed).to.include(box);
    });
  });

  it('aims the arrow at the anchor after a shift, clear of the corners', () => {
    const at = (x) =>
      place(rect(x, 200, 10, 10), { width: 100, height: 20 }, viewport, { arrowPadding: 8 });
    expect([at(30).x, at(30).arrow, at(10).arrow]).to.eql([10, 25, 8]);
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`agrees with Floating UI on the plain cases, ${dir}`, async () => {
      const $ = await mount(
        `<div dir="${dir}"><i style="position:fixed;width:40px;height:20px"></i><b style="position:fixed;top:0;left:0;width:120px;height:50px"></b></div>`,
      );
      const { clientWidth, clientHeight } = document.documentElement;
      for (const [left, top] of [
        [300, 250],
        [300, 20],
        [300, clientHeight - 45],
      ]) {
        Object.assign($('i').style, { left: `${left}px`, top: `${top}px` });
        for (const side of SIDES) {
          for (const align of ['start', 'center', 'end']) {
            const placement = align === 'center' ? side : `${side}-${align}`;
            const middleware = [
              offset(8),
              flip({ crossAxis: false, flipAlignment: false }),
              shift(),
            ];
            const { x, y } = await computePosition($('i'), $('b'), {
              placement,
              strategy: 'fixed',
              middleware,
            });
            const ours = place(
              $('i').getBoundingClientRect(),
              { width: 120, height: 50 },
              rect(0, 0, clientWidth, clientHeight),
              { side, align, offset: 8, rtl: dir === 'rtl' },
            );
            expect(ours, placement).to.include({ x, y });
          }
        }
      }
    });
  }
});
