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
const VUE = `import { createSSRApp, defineAsyncComponent } from '/vendor/vue.js'; console.error = (message) => errors.push(message);`;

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
  'React, in an island that a blank comment gives away': [
    `<h1>Shop</h1>\n<div id="shop"><main><p>2<!-- --> trees</p>${TABLE}</main></div>\n`,
    `${REACT} const start = hydrateRoot; window.hydrate = () => start(shop, h('main', null, h('p', null, 2, ' trees'), table), options);`,
  ],
  'Vue, behind Suspense': [
    `<h1>Shop</h1><div id="app"><main>${TABLE}</main></div>`,
    `${VUE} const Late = { template: '${TABLE}', setup: () => new Promise((resolve) => (window.hydrate = () => resolve({}))) };
     createSSRApp({ components: { Late }, template: '<main><Suspense><Late /></Suspense></main>' }).mount('#app');`,
  ],
  'Vue, behind Suspense in a component with several roots': [
    `<div id="app"><main><!--[--><p>Trees</p>${TABLE}<!--]--></main></div>`,
    `${VUE} const Late = { template: '<p>Trees</p>${TABLE}', setup: () => new Promise((resolve) => (window.hydrate = () => resolve({}))) };
     createSSRApp({ components: { Late }, template: '<main><Suspense><Late /></Suspense></main>' }).mount('#app');`,
  ],
  'Vue, in a component whose code comes late': [
    `<div id="app"><main>${TABLE}</main></div>`,
    `${VUE} const Late = defineAsyncComponent(() => new Promise((resolve) => (window.hydrate = () => resolve({ template: '${TABLE}' }))));
     createSSRApp({ components: { Late }, template: '<main><Late /></main>' }).mount('#app');`,
  ],
  Vue: [
    `<h1>Shop</h1><div id="app"><!--[--><p>Trees</p><main>${TABLE}</main><!--]--></div>`,
    `${VUE} window.hydrate = () => createSSRApp({ template: '<p>Trees</p><main>${TABLE}</main>' }).mount('#app');`,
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

  for (const [name, body] of Object.entries({
    'one wrapper and a script': `<div id="page"><main>${TABLE}</main></div><script>window.menu = 1</script>`,
    "an app's usual id, and no app": `<div id="app"><main>${TABLE}</main></div>`,
    'a React island beside the table': `<div id="page"><main><div id="basket"><!--$--><p>2<!-- --> trees</p><!--/$--></div>${TABLE}</main></div>`,
    'a React island with no id': `<div id="page"><main><div class="basket"><!--$--><p>Empty</p><!--/$--></div>${TABLE}</main></div>`,
    'a Vue island that holds the first link': `<main><div id="basket"><!--[--><p><a href="/pay">Pay</a></p><!--]--></div>${TABLE}</main>`,
  })) {
    it(`does not wait on a minified page with ${name}`, async () => {
      const { contentDocument: doc } = await open(body, '');
      await pause(250);
      expect(doc.querySelectorAll('table button').length).to.equal(2);
    });
  }

  it('serves the tables outside an island, while the one inside it waits', async () => {
    const island = `<div id="shop"><!--$-->${TABLE}<!--/$--></div>`;
    const { contentDocument: doc } = await open(`<main>${island}${TABLE}</main>`, '');
    await pause(250);
    const buttons = [...doc.querySelectorAll('table')].map(
      (table) => table.querySelectorAll('button').length,
    );
    expect(buttons).to.eql([0, 2]);
  });

  it('lets a deferred bundle hydrate a root that bears no other sign', async () => {
    const bundle = `${REACT} window.errors = []; hydrateRoot(root, h('main', null, table), options);`;
    const address = await serve(bundle, { 'content-type': 'text/javascript' });
    const { contentDocument: doc, contentWindow: view } = await openFrame(
      await serve(
        `<!doctype html>${INCLUDE}<body><div id="root"><main>${TABLE}</main></div><script type="module" src="${address}"></script>`,
      ),
    );
    await until(() => doc.querySelectorAll('table button').length === 2);
    await pause(250);
    expect([...view.errors]).to.eql([]);
  });

  it('comes back when a framework has removed its elements or their marks', async () => {
    const { contentDocument: doc } = await open(`<main>${TABLE}</main>`, '');
    for (const added of doc.querySelectorAll('html > :not(head, body)')) added.remove();
    await pause(20);
    await until(() => doc.querySelectorAll('table button').length === 2);
    for (const added of doc.querySelectorAll('main [data-ue-added]')) added.remove();
    await until(() => doc.querySelectorAll('table button, main > [data-side]').length === 4);
  });
});
