import type { SortKey } from '../../../table/structure/order.js';

/**
 * Format 1: `1.<signature>.<keys>`, as in `1.k3x9a.2d-0a`. The signature is a digest of the headers.
 * Each key is a column's index and its direction's initial; there are none for the original order.
 */
export const formatOrder = (order: SortKey[], signature: string): string =>
  `1.${signature}.${order.map(({ column, direction }) => column + direction[0]).join('-')}`;

/** The stored order; undefined if it is damaged, of an unknown format, or for other headers. */
export function parseOrder(
  text: string | null | undefined,
  signature: string,
): SortKey[] | undefined {
  const [, stored, keys] = /^1\.(\w+)\.((?:\d{1,4}[ad](?:-(?!$)|$))*)$/.exec(text ?? '') ?? [];
  if (stored !== signature) return;
  const order = (keys.match(/\w+/g) ?? []).map((key): SortKey => ({
    column: parseInt(key),
    direction: key.endsWith('a') ? 'ascending' : 'descending',
  }));
  return new Set(order.map(({ column }) => column)).size === order.length ? order : undefined;
}
