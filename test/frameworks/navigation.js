import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { openFrame, pause, serve, until } from '../support/page.js';
import { TREES } from '../support/tables.js';

export const PLAIN = `${TREES}<abbr title="Tip">x</abbr> <a href="https://other.example">x</a>`;
const TURBO =
  '<script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script><meta name="turbo-refresh-method" content="morph">';
const HTMX = '<script src="/node_modules/htmx.org/dist/htmx.min.js"></script>';

const heights = (doc) =>
  [...doc.querySelectorAll('tbody td+td')].map((cell) => cell.textContent).join(' ');
const sort = (doc) => click(doc.querySelectorAll('th')[1]);
const next = (doc, type) =>
  new Promise((resolve) => doc.addEventListener(type, resolve, { once: true }));

async function expectOneSet(doc, before, after) {
  await until(() => heights(doc) === before);
  await pause(50);
  expect(
    ['button', 'abbr[tabindex]', '[data-ue-icon]'].map(
      (selector) => doc.querySelectorAll(selector).length,
    ),
  ).to.eql([2, 1, 1]);
  await sort(doc);
  expect(heights(doc)).to.equal(after);
  await until(
    () =>
      [...doc.querySelectorAll('[role=status]')].filter((region) => region.textContent).length ===
      1,
  );
}

// Call it once a file: WebKit stops going Back in a page whose earlier frames have had much history.
export function describeNavigation(way, script, content) {
  describe(`with ${way}, one working set of controls is left`, () => {
    const page = (library, body) =>
      serve(
        `<!doctype html><html lang="en"><head>${library}${script}</head><body><main>${body}</main>`,
      );

    it('after a Turbo visit and Back', async () => {
      const second = await page(TURBO, content.replace('100', '7'));
      const { contentDocument: doc, contentWindow: view } = await openFrame(
        await page(TURBO, content),
      );
      await sort(doc);
      view.Turbo.visit(second);
      await next(doc, 'turbo:load');
      await expectOneSet(doc, '20 7 3', '3 7 20');
      view.history.back();
      // Turbo copies the page once it is off the document, and so as it was served.
      await expectOneSet(doc, '20 100 3', '3 20 100');
    });

    it('after a Turbo morph', async () => {
      const { contentDocument: doc, contentWindow: view } = await openFrame(
        await page(TURBO, content),
      );
      await sort(doc);
      view.Turbo.visit(doc.URL, { action: 'replace' });
      await next(doc, 'turbo:morph');
      await expectOneSet(doc, '3 20 100', '100 20 3');
      await doc.querySelector('[data-ue-added=status]').parentNode.reset();
      expect(heights(doc)).to.equal('20 100 3');
    });

    it('after an htmx swap and Back', async () => {
      const fragment = await serve(content.replace('100', '7'));
      const link = `<p id="go" hx-get="${fragment}" hx-target="main" hx-push-url="true">Go</p>`;
      const { contentDocument: doc, contentWindow: view } = await openFrame(
        await page(HTMX, content + link),
      );
      await sort(doc);
      await click(doc.querySelector('#go'));
      await expectOneSet(doc, '20 7 3', '3 7 20');
      view.history.back();
      await expectOneSet(doc, '3 20 100', '100 20 3');
    });
  });
}
