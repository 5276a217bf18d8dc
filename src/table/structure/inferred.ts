import { labelOf } from '../cells/cell-text.js';
import { cellsOf, type Row } from '../cells/parts.js';
import type { Role } from './order.js';

export type RowRole = Role | 'child';

/** What must stay the same for a row to be the same total. Its figures may change. */
const captionOf = (row: Row): string =>
  (cellsOf(row).map(labelOf).find(Boolean) ?? '').replace(/\P{L}/gu, '');

const identityOf = (row: Row, role: RowRole): string =>
  role === 'child' || row.childElementCount === 1 ? `${row.childElementCount}` : captionOf(row);

/**
 * Roles that were inferred from a row's neighbours. They are kept, because a total is still a
 * total after another row arrives and the sums no longer match. A row that is rewritten loses its role.
 */
export class Inferred {
  readonly #roles = new WeakMap<Row, { role: RowRole; identity: string }>();

  get(row: Row): RowRole | undefined {
    const known = this.#roles.get(row);
    if (!known || known.identity === identityOf(row, known.role)) return known?.role;
    this.#roles.delete(row);
  }

  set(row: Row, role: RowRole): void {
    this.#roles.set(row, { role, identity: identityOf(row, role) });
  }
}
