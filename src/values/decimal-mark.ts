import { memo } from './memo.js';

/** The point or the comma, whichever a language writes before its decimals. */
export const decimalMark = /* @__PURE__ */ memo((language) =>
  new Intl.NumberFormat(language, { numberingSystem: 'latn' }).format(0.5).includes(',')
    ? ','
    : '.',
);
