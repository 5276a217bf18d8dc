import assert from 'node:assert/strict';
import { test } from 'node:test';
import { sortValues } from 'unobtrusive-elements/values';

test('sortValues runs in Node', () => {
  assert.deepEqual(sortValues([null, '3 Mio.', '12 Tsd.', 950], { language: 'de' }), [
    950,
    '12 Tsd.',
    '3 Mio.',
    null,
  ]);
});
