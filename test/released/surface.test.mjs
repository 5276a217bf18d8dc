// Nothing that a release made public may go missing. Each JSON file here lists one release.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as classes from '../../dist/esm/classes.js';
import { listSurface } from './surface.mjs';

const present = await listSurface();
const missing = (names, from = []) => names.filter((name) => !from.includes(name));
const classFor = (tag) => classes[tag.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase())];

for (const file of readdirSync('test/released').filter((name) => name.endsWith('.json'))) {
  const released = JSON.parse(readFileSync(`test/released/${file}`, 'utf8'));
  const release = file.replace('.json', '');

  test(`the exports and browser files of ${release} are all there`, () => {
    assert.deepEqual(missing(released.exports, present.exports), []);
    assert.deepEqual(missing(released.browserFiles, present.browserFiles), []);
  });

  test(`the modules of ${release} keep their names`, () => {
    for (const [specifier, { values, types }] of Object.entries(released.modules)) {
      assert.deepEqual(missing(values, present.modules[specifier]?.values), [], specifier);
      assert.deepEqual(missing(types, present.modules[specifier]?.types), [], specifier);
    }
  });

  for (const [tag, lists] of Object.entries(released.elements)) {
    test(`<${tag}> still documents all that it had in ${release}`, () => {
      for (const [list, names] of Object.entries(lists)) {
        assert.deepEqual(missing(names, present.elements[tag]?.[list]), [], list);
      }
    });

    test(`<${tag}> still implements all that it had in ${release}`, () => {
      const element = classFor(tag);
      assert.deepEqual(missing(lists.attributes, element.observedAttributes), []);
      const isAbsent = (name) => !(name in element || name in element.prototype);
      assert.deepEqual(lists.members.filter(isAbsent), []);

      const code = readFileSync(`dist/browser/${tag}.js`, 'utf8');
      // A part's name may be one of several in a string.
      const isUnnamed = (name) => !new RegExp(`["\` ]${name}["\` ]`).test(code);
      const used = lists.cssProperties.filter((name) => new RegExp(`var\\(\\s*${name}`).test(code));
      assert.deepEqual([...lists.events, ...lists.slots, ...lists.parts].filter(isUnnamed), []);
      assert.deepEqual(missing(lists.cssProperties, used), []);
    });
  }
}
