import { meaningOf } from '../grammar/calendar-text.js';
import type { Kind } from '../kind.js';

/** Bare month names: January · févr. · марта */
export const month: Kind = {
  name: 'month',
  minShare: 0.7,
  // Twelve names in a few spellings. A longer list is something else, and needn't wake Intl.
  readers: ({ texts, language, type }) =>
    type || texts.length < 50
      ? [0, 1].map((i) => (text) => meaningOf(text, language)[i].month)
      : [],
};
