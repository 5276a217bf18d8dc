import { expect } from '@open-wc/testing';

describe('a failing assertion on a DOM node', () => {
  it('holds only values that the runner can report', () => {
    for (const actual of [document.body, [{ node: document.body }]]) {
      let failure;
      try {
        expect(actual).to.equal(null);
      } catch (error) {
        failure = error;
      }
      expect(failure.actual).to.be.a('string');
    }
  });
});
