import { expect } from '@open-wc/testing';
import { openFrame, pause, serve, until } from '../support/page.js';

const INCLUDE =
  '<script src="/dist/browser/auto.js" data-scope="main" data-use="sort search" data-min-rows="1"></script>';
const TABLE =
  '<table><thead><tr><th>N</th><th>M</th></tr></thead><tbody><tr><td>2</td><td>a</td></tr><tr><td>1</td><td>b</td></tr></tbody></table>';
const REACT = `import { createElement as h, hydrateRoot, lazy, Suspense } from '/vendor/react.js';
  const row = (tag, ...texts) => h('tr', null, ...texts.map((text) => h(tag, null, text)));
  const table = h('table', null, h('thead', null, row('th', 'N', 'M')), h('tbody', null, row('td', '2', 'a'), row('td', '1', 'b')));
  const options = { onRecoverableError: (error) => errors.push(error.message) };`;

const PAGES = {
  'React, in a root of any name': [
    `<div id="shop"><main>${TABLE}</main></div>`,
    `${REACT} window.hydrate = () => hydrateRoot(shop, h('main', null, table), options);`,
  ],
  'React, in HTML that it does not own': [
    `<div id="__next"><main>${TABLE}</main></div>`,
    `${REACT} window.hydrate = () => hydrateRoot(__next, h('main', { dangerouslySetInnerHTML: { __html: '${TABLE}' } }), options);`,
  ],
  'React, behind a Suspense boundary': [
    `<h1>Shop</h1><div id="root"><main><!--$-->${TABLE}<!--/$--></main></div>`,
    `${REACT} const Late = lazy(() => new Promise((resolve) => (window.hydrate = () => resolve({ default: () => table }))));
     hydrateRoot(root, h('main', null, h(Suspense, null, h(Late))), options);`,
  ],
  Vue: [
    `<h1>Shop</h1><div id="app"><!--[--><p>Trees</p><main>${TABLE}</main><!--]--></div>`,
    `import { createSSRApp } from '/vendor/vue.js'; console.error = (message) => errors.push(message);
     window.hydrate = () => createSSRApp({ template: '<p>Trees</p><main>${TABLE}</main>' }).mount('#app');`,
  ],
};

const open = async (body, script) =>
  openFrame(
    await serve(
      `<!doctype html>${INCLUDE}<body>${body}<script type="module">window.errors = []; ${script}</script>`,
    ),
  );

describe('the include', () => {
  for (const [name, [body, script]] of Object.entries(PAGES)) {
    it(`waits for ${name}`, async () => {
      const { contentDocument: doc, contentWindow: view } = await open(body, script);
      const table = doc.querySelector('table');
      await pause(250);
      expect(doc.querySelector('main [data-ue-added]')).to.equal(null);
      view.hydrate();
      await pause(400);
      expect([
        [...view.errors],
        table.isConnected,
        doc.querySelectorAll('table button').length,
      ]).to.eql([[], true, 2]);
    });
  }

  it('does not wait on a page that is no app', async () => {
    const { contentDocument: doc } = await open(
      `<div id="page">\n<main>${TABLE}<!-- --></main>\n</div>`,
      '',
    );
    expect(doc.querySelectorAll('table button')).to.have.length(2);
  });

  it('comes back when a framework has removed its elements or their marks', async () => {
    const { contentDocument: doc } = await open(`<main>${TABLE}</main>`, '');
    for (const added of doc.querySelectorAll('html > :not(head, body)')) added.remove();
    await pause(20);
    await until(() => doc.querySelectorAll('table button').length === 2);
    for (const added of doc.querySelectorAll('table [data-ue-added]')) added.remove();
    await until(() => doc.querySelectorAll('table button, table > div').length === 4);
  });
});
