import { expect } from '@open-wc/testing';
import { click } from '../support/input.js';
import { LISTS, svelte, vue } from '../support/lists.js';
import { afterTest, pause, warnings } from '../support/page.js';
import { fc } from '../support/property.js';
import { sortable } from '../support/tables.js';
import { createElement, createRoot, flushSync, Fragment } from '/vendor/react.js';

const rowLists = fc.uniqueArray(
  fc.record({
    key: fc.constantFrom(...'abcdefgh'),
    size: fc.integer({ min: 100, max: 199 }),
    shows: fc.constantFrom(true, true, false),
  }),
  { selector: ({ key }) => key, size: 'max', maxLength: 8 },
);
const steps = fc.oneof(
  rowLists.map((rows) => ({ edit: () => rows })),
  fc.nat(7).map((at) => ({ edit: (rows) => rows.toSpliced(at % (rows.length || 1), 1) })),
  fc.nat(7).map((at) => ({
    edit: (rows) => rows.map((row, y) => (y === at ? { ...row, shows: !row.shows } : row)),
  })),
  fc.constant({ edit: (rows) => rows.toReversed() }),
  fc
    .constantFrom('ascending', 'descending', 'ascending', 'descending', 'none')
    .map((direction) => ({ direction })),
);

describe('a sorted table that a framework keeps changing', () => {
  for (const [name, start] of Object.entries(LISTS)) {
    it(`loses no row under ${name}`, async () => {
      const $ = await sortable('<div></div>');
      const render = start($('div'));
      let rows = [...'abc'].map((key, y) => ({ key, size: 150 - y, shows: true }));
      await render(rows);
      await pause();
      await click($.all('th')[1]);
      let direction = 'ascending';

      for (const step of fc.sample(steps, 150)) {
        if (step.edit) await render((rows = step.edit(rows)));
        else if ((direction = step.direction) === 'none') await $.element.reset();
        else await $.element.sort(1, direction);
        await pause();
        const sign = { ascending: 1, descending: -1, none: 0 }[direction];
        const expected = rows.filter(({ shows }) => shows).sort((a, b) => sign * (a.size - b.size));
        expect($.all('tbody tr').map((tr) => tr.textContent.replace(/\s/g, ''))).to.eql(
          expected.map(({ key, size }) => key + size),
        );
      }
      expect(warnings).to.eql([]);
    });
  }

  const PAIR =
    '<tr><td>{row.key}</td><td>{row.size}</td></tr><tr><td>{row.key}{row.key}</td><td>{300 - row.size}.5</td></tr>';
  for (const [name, template] of Object.entries({
    keyed: `{#each rows.filter((row) => row.shows) as row (row.key)}${PAIR}{/each}`,
    unkeyed: `{#each rows.filter((row) => row.shows) as row}${PAIR}{/each}`,
    conditional: `{#each rows as row (row.key)}{#if row.shows}${PAIR}{/if}{/each}`,
  })) {
    it(`loses no row where each ${name} item of Svelte’s has two`, async () => {
      const $ = await sortable('<div></div>');
      const render = svelte(template)($('div'));
      let rows = [...'abc'].map((key, y) => ({ key, size: 160 - y * 20, shows: true }));
      render(rows);
      await $.element.sort(1);
      let direction = 'ascending';
      for (const step of fc.sample(steps, 150)) {
        if (step.edit) render((rows = step.edit(rows)));
        else if ((direction = step.direction) === 'none') await $.element.reset();
        else await $.element.sort(1, direction);
        await pause();
        const sign = { ascending: 1, descending: -1, none: 0 }[direction];
        const expected = rows
          .filter(({ shows }) => shows)
          .flatMap(({ key, size }) => [
            [key, size],
            [key + key, 300.5 - size],
          ])
          .sort((a, b) => sign * (a[1] - b[1]));
        expect($.all('tbody tr').map((tr) => tr.textContent)).to.eql(
          expected.map((pair) => pair.join('')),
        );
      }
    });
  }

  const DETAILS = {
    React(container) {
      const root = createRoot(container);
      afterTest(() => root.unmount());
      const node = (tag, ...children) => createElement(tag, null, ...children);
      const itemOf = ({ key, size, shows }) =>
        createElement(
          Fragment,
          { key },
          node('tr', node('td', key), node('td', size), node('td', shows ? '−' : '+')),
          shows && node('tr', createElement('td', { colSpan: 3 }, key.toUpperCase())),
        );
      const head = node(
        'thead',
        node('tr', node('th', 'Name'), node('th', 'Size'), node('th', 'More')),
      );
      return (rows) =>
        flushSync(() => root.render(node('table', head, node('tbody', rows.map(itemOf)))));
    },
    Vue: vue(
      `<template v-for="row in rows" :key="row.key"><tr><td>{{ row.key }}</td><td>{{ row.size }}</td></tr><tr v-if="row.shows"><td colspan="2">{{ row.key.toUpperCase() }}</td></tr></template>`,
    ),
    Svelte: svelte(
      '{#each rows as row (row.key)}<tr><td>{row.key}</td><td>{row.size}</td></tr>{#if row.shows}<tr><td colspan="2">{row.key.toUpperCase()}</td></tr>{/if}{/each}',
    ),
  };
  for (const [name, start] of Object.entries(DETAILS)) {
    it(`keeps each detail that ${name} opens under its own row, with no pointer or focus to go by`, async () => {
      const $ = await sortable('<div></div>');
      const render = start($('div'));
      const opening = (keys) =>
        [...'bdac'].map((key) => ({ key, size: key.charCodeAt(0), shows: keys.includes(key) }));
      await render(opening(''));
      await $.element.sort(1);
      for (const keys of ['b', '', 'c', '', 'da', 'abcd', 'a']) {
        await render(opening(keys));
        await pause();
        expect($.column()).to.equal(
          [...'abcd']
            .map((key) => (keys.includes(key) ? `${key} ${key.toUpperCase()}` : key))
            .join(' '),
        );
      }
    });
  }

  it('shows the framework’s own order once a sort is cancelled', async () => {
    const $ = await sortable('<div></div>');
    const render = LISTS['Lit’s map']($('div'));
    const rows = [...'bca'].map((key, y) => ({ key, size: [2, 3, 1][y], shows: true }));
    render(rows);
    await $.element.sort(1);
    $.element.addEventListener('table-sort', (event) => {
      event.preventDefault();
      render(rows.toSorted((a, b) => b.size - a.size));
      $.element.showSort(1, 'descending');
    });
    await click($.all('th')[1]);
    expect($.column()).to.equal('c b a');
  });
});
