import type { Kind } from '../kind.js';
import { fold } from '../normalize.js';

function parseSize(text: string): number | undefined {
  const letters = fold(text)
    .replace(/extra/g, 'x')
    .replace(/small|medium|large/g, (word) => word[0]);
  // "S/M" lies between its two sizes.
  const [, count, extras, size, second] =
    /^(?:([2-9])x|(x*))([sml])(s|m|l|xl)?$/.exec(letters) ?? [];
  if (!size || (second && !/[/-]/.test(text)) || (size === 'm' && (count || extras))) return;
  return ('sml'.indexOf(size) - 1) * (1 + +(count ?? extras.length)) + (second ? 0.5 : 0);
}

/** Clothing sizes: XS · M · 3XL · Extra large */
export const size: Kind = { name: 'size', minShare: 0.7, readers: () => [parseSize] };
