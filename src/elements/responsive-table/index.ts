import { lateModules } from '../../base/input/late-module.js';
import { Cards } from './cards/index.js';
import { ResponsiveTable as Base } from './responsive-table.js';
import { StickyColumns } from './sticky-column/index.js';

/** `<responsive-table>`, with all its code at hand. */
export class ResponsiveTable extends Base {
  /** @internal */
  static modules = lateModules({ cards: { Cards }, stickyColumn: { StickyColumns } });
}
