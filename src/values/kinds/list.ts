import type { Kind } from '../kind.js';
import { normalize } from '../normalize.js';
import { tidy } from '../tidy.js';

const itemKey = (text: string): string => text.toLowerCase().normalize();

/** The author's own order, from `data-sort-order="Low, Medium, High"`. */
export function listOf(order: string | readonly string[]): Kind {
  const listed = typeof order === 'string' ? order.split(/[,，、،]/) : order;
  const items = listed.map((item) => itemKey(tidy(item)));
  const plainItems = items.map(normalize);
  return {
    name: 'list',
    readers: () => [
      (text, original) =>
        // The exact spelling first, so that A* and A stay apart.
        items.indexOf(itemKey(original)) + 1 || plainItems.indexOf(itemKey(text)) + 1 || undefined,
    ],
  };
}
