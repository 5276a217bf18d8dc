import { lateModules } from '../../base/input/late-module.js';
import * as download from './interaction/download.js';
import { start } from './interaction/index.js';
import * as matching from './interaction/matching.js';
import * as memory from './interaction/memory/remembered-view.js';
import * as columnChooser from './interaction/options/column-chooser.js';
import * as liveTotals from './interaction/options/live-totals.js';
import * as multiple from './interaction/options/multiple.js';
import * as ranges from './interaction/options/ranges.js';
import * as server from './interaction/server/index.js';
import { SearchableTable as Base } from './searchable-table.js';

export * from './events.js';
export type { LoadRows, RowCounts, RowRequest, SearchOptions } from './host.js';

/** `<searchable-table>`, with all its code at hand. */
export class SearchableTable extends Base {
  /** @internal */
  static modules = lateModules({
    interaction: { start },
    matching,
    memory,
    download,
    multiple,
    ranges,
    columnChooser,
    liveTotals,
    server,
  });
}
