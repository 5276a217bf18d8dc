import { expect } from '@open-wc/testing';
import { openFrame, pause, serve, until } from '../support/page.js';

describe('on a page that React has yet to take over', () => {
  it('the include waits, so that there is no mismatch', async () => {
    const { contentDocument: doc, contentWindow: view } = await openFrame(
      await serve(`<!doctype html><script src="/dist/browser/auto.js" data-scope="main"></script>
        <div id="__next"><main><table class="sortable"><thead><tr><th>N</th></tr></thead><tbody><tr><td>2</td></tr><tr><td>1</td></tr></tbody></table></main></div>
        <script type="module">
          import { createElement as h, hydrateRoot } from '/vendor/react.js';
          const row = (tag, text) => h('tr', null, h(tag, null, text));
          const app = h('main', null, h('table', { className: 'sortable' }, h('thead', null, row('th', 'N')), h('tbody', null, row('td', '2'), row('td', '1'))));
          window.errors = [];
          window.hydrate = () => hydrateRoot(document.querySelector('#__next'), app, { onRecoverableError: (error) => errors.push(error.message) });
        </script>`),
    );
    const table = doc.querySelector('table');
    await pause(150);
    expect(doc.querySelector('button')).to.equal(null);
    view.hydrate();
    await until(() => doc.querySelector('button'));
    expect([view.errors.length, table.isConnected]).to.eql([0, true]);
  });
});
