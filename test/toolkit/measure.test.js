import { expect } from '@open-wc/testing';
import { cursorPosition, pageRect, scrollPosition, viewportSize } from '../../src/toolkit.ts';
import { click } from '../support/input.js';
import { frame, openFrame, record, serve } from '../support/page.js';

const BODY =
  '<body style="margin:0"><div style="width:2000px;height:2000px"></div><p style="position:absolute;margin:0;left:300px;top:500px;width:40px;height:20px"></p>';

describe('measuring a page in a frame', () => {
  for (const [mode, doctype] of Object.entries({ standards: '<!doctype html>', quirks: '' })) {
    it(`gives scroll, viewport, rectangle and cursor in ${mode} mode`, async () => {
      const { contentWindow: view, contentDocument: doc } = await openFrame(
        await serve(doctype + BODY),
      );
      view.scrollTo(100, 400);
      await frame();
      expect(scrollPosition(view)).to.eql({ x: 100, y: 400 });
      expect(pageRect(doc.querySelector('p'))).to.eql({ x: 300, y: 500, width: 40, height: 20 });

      const fixed = doc.body.appendChild(doc.createElement('div'));
      fixed.style.cssText = 'position:fixed;inset:0';
      expect(viewportSize(view)).to.eql({ width: fixed.offsetWidth, height: fixed.offsetHeight });
      const clicks = record('click', doc, (event) => (event.at = cursorPosition(event)));
      await click([50, 60]);
      expect(clicks[0].at).to.eql({ x: 150, y: 460 });
    });
  }

  it('gives a rectangle that scrolling does not change, right to left', async () => {
    const { contentWindow: view, contentDocument: doc } = await openFrame(
      await serve(`<!doctype html><html dir="rtl">${BODY}`),
    );
    const before = pageRect(doc.querySelector('p'));
    view.scrollTo(-200, 0);
    expect([scrollPosition(view).x, pageRect(doc.querySelector('p'))]).to.eql([-200, before]);
  });

  it('finds the finger in a touch event', () => {
    expect(cursorPosition({ changedTouches: [{ pageX: 1, pageY: 2 }] })).to.eql({ x: 1, y: 2 });
  });
});
