// One table, written in each of the ways that frameworks have to render a list. Each row is `{ key, size, shows }`.
import { html, nothing, render } from 'lit';
import { map } from 'lit/directives/map.js';
import { repeat } from 'lit/directives/repeat.js';
import { afterTest } from './page.js';
import { createElement, createRoot, flushSync as flushReact } from '/vendor/react.js';
import { component, flushSync, mount, signal, unmount } from '/vendor/svelte.js';
import { createApp, nextTick, shallowRef } from '/vendor/vue.js';

const around = (rows) =>
  `<table><thead><tr><th>Name</th><th>Size</th></tr></thead><tbody>${rows}</tbody></table>`;

const litRow = ({ key, size }) =>
  html`<tr>
    <td>${key}</td>
    <td>${size}</td>
  </tr>`;
const keyOf = ({ key }) => key;
const shown = (rows) => rows.filter(({ shows }) => shows);

const lit = (list) => (container) => (rows) =>
  render(
    html`<table>
      <thead>
        <tr>
          <th>Name</th>
          <th>Size</th>
        </tr>
      </thead>
      <tbody>
        ${list(rows)}
      </tbody>
    </table>`,
    container,
  );

export const vue = (template) => (container) => {
  const rows = shallowRef([]);
  const app = createApp({ setup: () => ({ rows }), template: around(template) });
  app.mount(container);
  afterTest(() => app.unmount());
  return (next) => {
    rows.value = next;
    return nextTick();
  };
};

export const svelte = (template) => (container) => {
  const rows = signal([]);
  const source = `<script>let { rows } = $props();</script>${around(template)}`;
  const props = {
    get rows() {
      return rows.get();
    },
  };
  const app = mount(component(source), { target: container, props });
  afterTest(() => unmount(app));
  return (next) => flushSync(() => rows.set(next));
};

function react(container) {
  const root = createRoot(container);
  afterTest(() => root.unmount());
  const node = (tag, ...children) => createElement(tag, null, ...children);
  const rowOf = ({ key, size }) => createElement('tr', { key }, node('td', key), node('td', size));
  const head = node('thead', node('tr', node('th', 'Name'), node('th', 'Size')));
  return (rows) =>
    flushReact(() => root.render(node('table', head, node('tbody', shown(rows).map(rowOf)))));
}

const VUE_CELLS = '<td>{{ row.key }}</td><td>{{ row.size }}</td>';
const SVELTE_ROW = '<tr><td>{row.key}</td><td>{row.size}</td></tr>';

/** Each takes a container, and gives the function that renders rows into it. */
export const LISTS = {
  'Lit’s repeat': lit((rows) => repeat(shown(rows), keyOf, litRow)),
  'Lit’s repeat with a condition': lit((rows) =>
    repeat(rows, keyOf, (row) => (row.shows ? litRow(row) : nothing)),
  ),
  'Lit’s map': lit((rows) => map(shown(rows), litRow)),
  'Lit’s map with a nested condition': lit((rows) =>
    map(rows, (row) => html` ${row.shows ? litRow(row) : ''} `),
  ),
  'Lit’s lists in a list': lit((rows) =>
    [rows.slice(0, 3), rows.slice(3)].map((some) => shown(some).map(litRow)),
  ),
  'Vue’s template with v-if': vue(
    `<template v-for="row in rows" :key="row.key"><tr v-if="row.shows">${VUE_CELLS}</tr></template>`,
  ),
  'Vue’s nested templates': vue(
    `<template v-for="row in rows" :key="row.key"><template v-for="_ in +row.shows"><tr>${VUE_CELLS}</tr></template></template>`,
  ),
  'Svelte’s each with if': svelte(
    `{#each rows as row (row.key)}{#if row.shows}${SVELTE_ROW}{/if}{/each}`,
  ),
  'Svelte’s unkeyed each with if': svelte(
    `{#each rows as row}{#if row.shows}${SVELTE_ROW}{/if}{/each}`,
  ),
  'Svelte’s nested ifs': svelte(
    `{#each rows as row (row.key)}{#if row.key}{#if row.shows}${SVELTE_ROW}{/if}{/if}{/each}`,
  ),
  'Svelte’s row with a closed detail': svelte(
    `{#each rows.filter((row) => row.shows) as row (row.key)}${SVELTE_ROW} {#if !row.key}<tr></tr>{/if}{/each}`,
  ),
  'React’s keys': react,
};
