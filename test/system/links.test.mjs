// A table's view and the address, through the browser's real history and a real router.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { lazyPage } from '../../scripts/lazy-pages.mjs';
import { serve, visit } from './setup.mjs';

const server = await serve();
const TABLE =
  '<table id="t"><thead><tr><th>Tree<th>Height</thead><tbody><tr><td>Birch<td>20<tr id="oak"><td>Oak<td>35<tr><td>Ash<td>9</table>';
const wrapped = (attributes) =>
  `<searchable-table ${attributes}><sortable-table>${TABLE}</sortable-table></searchable-table>`;

async function open(context, content, search = '') {
  server.pages['/trees'] = lazyPage(content);
  const page = await visit(`${server.origin}/trees${search}`);
  page.setDefaultTimeout(8000);
  context.after(() => page.close());
  return page;
}

async function search(page, query) {
  const field = await page.waitForSelector('>>> [part=field]', { visible: true });
  await field.click({ count: 3 });
  await page.keyboard.press('Backspace');
  await field.type(query);
}

/** Waits for these rows, this text in the field and this end of the address. */
const shows = (page, ...expected) =>
  page.waitForFunction(
    (wanted) => {
      const rows = [...document.querySelectorAll('tbody tr:not([data-ue-out])')];
      const field = document
        .querySelector('[data-ue-added=search]')
        ?.shadowRoot.querySelector('input');
      const found = [
        rows.map((row) => row.cells[0].textContent).join(' '),
        field?.value,
        location.search,
      ];
      return `${found}` === wanted;
    },
    { polling: 30 },
    `${expected}`,
  );

test('Back and Forward bring the rows and the order that the address names', async (context) => {
  const page = await open(
    context,
    `<a href="#end">End</a>${wrapped('remember="url"')}<p id="end">End</p>`,
  );
  await search(page, 'h');
  await shows(page, 'Birch Ash', 'h', '?t.search=h');
  await page.click('a');
  await search(page, 'a');
  await page.click('th:nth-child(2)');
  await shows(page, 'Ash Oak', 'a', '?t.search=a&t.sort=Height');
  await page.goBack();
  await shows(page, 'Birch Ash', 'h', '?t.search=h');
  await page.goForward();
  await shows(page, 'Ash Oak', 'a', '?t.search=a&t.sort=Height');
  assert.deepEqual(page.problems, []);
});

for (const store of ['url', 'local']) {
  test(`a visitor’s own search outlasts a reload of a link with a query, in ${store}`, async (context) => {
    const page = await open(context, wrapped(`remember="${store}" query-param="q"`), '?q=oak');
    await shows(page, 'Oak', 'oak', '?q=oak');
    for (const [query, rows] of [
      ['ash', 'Ash'],
      ['', 'Birch Oak Ash'],
    ]) {
      const address = store === 'url' ? `?q=oak&t.search=${query}` : '?q=oak';
      await search(page, query);
      await shows(page, rows, query, address);
      await page.reload();
      await shows(page, rows, query, address);
    }
    await page.goto(`${server.origin}/trees?q=birch`);
    await shows(page, 'Birch', 'birch', '?q=birch');
  });
}

test('Vue Router comes back to the search', async (context) => {
  const app = `<div id="app"></div>
    <script src="/node_modules/vue/dist/vue.global.prod.js"></script>
    <script src="/node_modules/vue-router/dist/vue-router.global.prod.js"></script>
    <script>
      const { h, createApp } = Vue, { createRouter, createWebHistory, RouterLink, RouterView } = VueRouter;
      const trees = { render: () => [h(RouterLink, { to: '/about' }, () => 'About'), h('div', { innerHTML: ${JSON.stringify(wrapped('remember="url"'))} })] };
      const routes = [{ path: '/trees', component: trees }, { path: '/about', component: { render: () => h('h1', 'About') } }];
      createApp({ render: () => h(RouterView) }).use(createRouter({ history: createWebHistory(), routes })).mount('#app');
    </script>`;
  const page = await open(context, app, '?tab=1');
  await search(page, 'a');
  await page.click('th:nth-child(2)');
  await shows(page, 'Ash Oak', 'a', '?tab=1&t.search=a&t.sort=Height');
  await page.click('a');
  await page.waitForSelector('h1');
  assert.equal(page.url(), `${server.origin}/about`);
  await page.goBack();
  await shows(page, 'Ash Oak', 'a', '?tab=1&t.search=a&t.sort=Height');
  assert.deepEqual(page.problems, []);
});
