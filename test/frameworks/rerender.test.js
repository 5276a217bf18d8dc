import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { click } from '../support/input.js';
import { afterTest, mount, pause } from '../support/page.js';
import { fc } from '../support/property.js';
import { createElement, createRoot, flushSync } from '/vendor/react.js';
import { createApp, Fragment, h, nextTick, shallowRef } from '/vendor/vue.js';

const view = (h, list, { rows, title, href = '/' }) =>
  h(
    'div',
    null,
    h(
      'sortable-table',
      null,
      h(
        'table',
        null,
        h('thead', null, h('tr', null, h('th', null, 'Name'), h('th', null, 'Size'))),
        h(
          'tbody',
          null,
          list(
            rows.map(([key, size]) => h('tr', { key }, h('td', null, key), h('td', null, size))),
          ),
        ),
      ),
    ),
    h('has-tooltip', null, h('abbr', { title }, 'x')),
    h('offsite-links', null, h('a', { href }, href)),
  );

const FRAMEWORKS = {
  React(container) {
    const root = createRoot(container);
    afterTest(() => root.unmount());
    return (state) => flushSync(() => root.render(view(createElement, (rows) => rows, state)));
  },
  Vue(container) {
    const state = shallowRef({ rows: [] });
    const node = (tag, properties, ...children) => h(tag, properties, children);
    const app = createApp(() => view(node, (rows) => h(Fragment, rows), state.value));
    app.mount(container);
    afterTest(() => app.unmount());
    return (next) => ((state.value = next), nextTick());
  },
};

for (const [name, start] of Object.entries(FRAMEWORKS)) {
  describe(`${name} re-rendering`, () => {
    async function setUp() {
      const $ = await mount('');
      const render = start($.root);
      return [$, async (state) => (await render(state), pause())];
    }

    it('adds, removes, edits and reorders rows in a sorted table, and loses none', async () => {
      const [$, render] = await setUp();
      const shown = () =>
        $.all('tbody tr').map((tr) => [tr.cells[0].textContent, +tr.cells[1].textContent]);
      await render({
        rows: [
          ['a', 30],
          ['b', 4],
        ],
      });
      await click($.all('th')[1]);
      const lists = fc.uniqueArray(
        fc.tuple(fc.constantFrom(...'abcdefgh'), fc.integer({ min: 100, max: 199 })),
        { selector: ([key]) => key },
      );
      for (const rows of fc.sample(lists, 60)) {
        await render({ rows });
        expect(shown()).to.have.deep.members(rows);
        expect(shown().map(([, size]) => size)).to.eql(rows.map(([, size]) => size).sort());
      }
      expect($.all('button')).to.have.length(2);
    });

    it('changes and removes titles and links', async () => {
      const [$, render] = await setUp();
      for (const [title, href, count] of [
        ['One', 'https://a.example/', 1],
        ['Two', 'https://b.example/', 1],
        [undefined, '/home', 0],
      ]) {
        await render({ rows: [], title, href });
        expect([$('abbr').title, $('abbr').tabIndex]).to.eql(title ? [title, 0] : ['', -1]);
        expect([
          $.all('[data-ue-icon]').length,
          $.all('[target]').length,
          $('a').firstChild.data,
        ]).to.eql([count, count, href]);
      }
    });
  });
}
