import type { Kind } from '../kind.js';

/** House, room and class numbers, where A is not amperes and B is not billions: 2 · 2A · 2B · 10 */
export const lettered: Kind = {
  name: 'text',
  readers({ texts, type }) {
    const has = (letters: RegExp): boolean => texts.some((text) => letters.test(text));
    const hasLaterLetter = has(/^\d+ ?[B-F]$/i);
    if (type || (!hasLaterLetter && !has(/^\d+A$/i))) return [];
    // Billions and bytes come with millions, kilobytes or decimals, and not with small bare numbers alone.
    const hasBareNumbers = has(/^\d{1,4}$/) && !has(/\d[.,]\d|\d ?[KMGT]|\d{5}/i);
    if (!hasBareNumbers && !(hasLaterLetter && has(/^\d+ ?A$/i))) return [];
    return [
      (text) => {
        const [, number, letter] = /^(\d+) ?([a-z]?)$/.exec(text.toLowerCase()) ?? [];
        return number && [+number, letter];
      },
    ];
  },
};
