// The runner sends a failure's values to Node, and never finishes sending a DOM node. So it gets their text.
import { chai } from '@open-wc/testing';

const holdsNode = (value, depth = 0) =>
  typeof value === 'object' &&
  value !== null &&
  ('nodeType' in value ||
    'addEventListener' in value ||
    'composedPath' in value ||
    (depth < 4 && Object.values(value).some((part) => holdsNode(part, depth + 1))));

const { assert } = chai.Assertion.prototype;
chai.Assertion.prototype.assert = function (...parameters) {
  try {
    assert.apply(this, parameters);
  } catch (error) {
    for (const side of ['actual', 'expected'])
      if (holdsNode(error[side])) error[side] = chai.util.inspect(error[side]);
    throw error;
  }
};
