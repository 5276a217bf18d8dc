import fc from '/vendor/fast-check.js';

fc.configureGlobal({ seed: 20261221, numRuns: 200 });

export { fc };
export const forAll = (...parts) => fc.assert(fc.property(...parts));
