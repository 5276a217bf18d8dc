export const SCREEN_SIZE = 24;

/** A few items from all over a list, to try before the whole of it. */
export function spreadOf<Item>(items: readonly Item[], size = SCREEN_SIZE): Item[] {
  const stride = Math.ceil(items.length / size);
  return Array.from({ length: Math.ceil(items.length / stride) }, (_, i) => items[i * stride]);
}
