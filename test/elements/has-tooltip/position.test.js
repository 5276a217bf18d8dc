import { expect } from '@open-wc/testing';
import { devtools, itWithDevtools } from '../../support/devtools.js';
import { hover, pointOf } from '../../support/input.js';
import { afterTest, frame, openFrame, serve } from '../../support/page.js';
import { ABBR, boxOf, hoverOpen, tip, tooltips } from '../../support/tooltips.js';

const middle = ({ x, width }) => x + width / 2;

function expectAbove(box, anchor, gap = 8) {
  expect(box.bottom).to.be.closeTo(anchor.top - gap, 1.5);
  expect(middle(box)).to.be.closeTo(middle(anchor), 1.5);
}

describe('where a tooltip stands', () => {
  for (const [placement, [edge, anchorEdge, gap, aligned]] of Object.entries({
    'top-start': ['bottom', 'top', -8, 'left'],
    'bottom-end': ['top', 'bottom', 8, 'right'],
    'left-start': ['right', 'left', -8, 'top'],
    'right-end': ['left', 'right', 8, 'bottom'],
  })) {
    it(`is at ${placement} when asked`, async () => {
      const $ = await tooltips(ABBR, `placement="${placement}"`);
      $.element.show();
      expect(boxOf(tip())[edge]).to.be.closeTo(boxOf($('abbr'))[anchorEdge] + gap, 1);
      expect(boxOf(tip())[aligned]).to.be.closeTo(boxOf($('abbr'))[aligned], 1);
    });
  }

  it('is above by default, unclipped by overflow, containment or transforms, and follows', async () => {
    const $ = await tooltips();
    $.element.parentNode.style.cssText +=
      'overflow:hidden;contain:paint;transform:scale(1.1);width:60px';
    await hoverOpen($('abbr'));
    expectAbove(boxOf(tip()), boxOf($('abbr')));
    const { x, y } = boxOf(tip());
    expect(document.elementFromPoint(x + 9, y + 9)).to.equal($.element);
    $.element.show();
    $.element.parentNode.style.marginTop = '200px';
    await frame();
    await frame();
    expectAbove(boxOf(tip()), boxOf($('abbr')));
  });

  it('is right under CSS zoom', async () => {
    const $ = await tooltips();
    $.root.style.zoom = 1.5;
    $.element.show();
    const scale = boxOf(tip()).height / tip().offsetHeight;
    expectAbove(boxOf(tip()), boxOf($('abbr')), scale > 1.2 ? 12 : 8);
  });

  for (const [name, start] of Object.entries({
    'quirks mode': '',
    'right-to-left': '<!doctype html><html dir="rtl">',
  })) {
    it(`clears the scrollbar of a scrolled frame in ${name}`, async () => {
      const { contentDocument: doc, contentWindow: view } = await openFrame(
        await serve(
          `${start}<script src="/dist/browser/has-tooltip.js"></script><body style="height:2000px"><has-tooltip><p style="margin-top:600px;text-align:end">${ABBR}</has-tooltip><div style="position:fixed;inset:0"></div>`,
        ),
      );
      view.scrollTo(0, 400);
      doc.querySelector('has-tooltip').show();
      const [box, room] = [tip(doc), doc.querySelector('div')].map(boxOf);
      expect(box.bottom).to.be.closeTo(boxOf(doc.querySelector('abbr')).top - 8, 1);
      expect(Math.min(box.left - room.left, room.right - box.right)).to.be.closeTo(4, 1);
    });
  }

  itWithDevtools('stays in the part that shows under pinch zoom', async () => {
    const $ = await tooltips();
    afterTest(() => devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2.5 });
    $.element.show();
    expect(boxOf(tip()).right).to.be.at.most(visualViewport.offsetLeft + visualViewport.width);
  });

  const AREA = '<div id="area" title="Tip" style="position:fixed;inset:20px 0 0 20px"></div>';
  for (const [attributes, expected] of [
    ['placement="cursor"', [110, 110]],
    ['follow-cursor', [60, 70]],
  ]) {
    it(`is 10 px from the pointer with ${attributes}`, async () => {
      await tooltips(AREA, attributes);
      await hoverOpen([100, 100]);
      await hover([50, 60]);
      await frame();
      await frame();
      expect([boxOf(tip()).x, boxOf(tip()).y]).to.eql(expected);
    });
  }

  it('goes above the cursor in the bottom corner', async () => {
    await tooltips(AREA, 'placement="cursor"');
    await hoverOpen([innerWidth - 25, innerHeight - 10]);
    expect(boxOf(tip()).bottom).to.be.closeTo(innerHeight - 20, 1);
    expect(boxOf(tip()).right).to.be.at.most(innerWidth);
  });

  it('points at the hovered line of a link that wraps', async () => {
    const $ = await tooltips(
      '<p style="width:200px;text-indent:140px"><a href="#" title="Tip">first second</a></p>',
    );
    const line = [...$('a').getClientRects()].at(-1);
    await hoverOpen(pointOf([middle(line), line.y + 8]));
    expectAbove(boxOf(tip()), line);
  });

  it('is whole for a trigger that fills the screen', async () => {
    await tooltips('<div title="Tip" style="position:fixed;inset:0"></div>');
    await hoverOpen([200, 200]);
    expect(tip().firstChild.scrollHeight).to.be.within(20, tip().offsetHeight);
    expect(boxOf(tip()).top).to.be.at.least(0);
  });

  it('holds a very long text within the viewport', async () => {
    const $ = await tooltips(`<b title="${'word '.repeat(900)}">x</b>`);
    $.element.show();
    expect(boxOf(tip()).top).to.be.at.least(0);
    expect(boxOf(tip()).bottom).to.be.at.most(innerHeight);
  });
});
