import { download } from './interaction/download.js';
import { start } from './interaction/index.js';
import { SearchableTable as Base } from './searchable-table.js';

export * from './events.js';
export type { SearchOptions } from './searchable-table.js';

/** `<searchable-table>`, with all its code at hand. */
export class SearchableTable extends Base {
  /** @internal */
  static interaction: unknown = { start };
  /** @internal */
  static loadDownload = (): Promise<unknown> => Promise.resolve({ download });
}
