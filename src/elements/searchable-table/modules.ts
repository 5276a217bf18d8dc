// The code that only some pages need. The one-file builds have it all at hand, and the lazy ones fetch each part.
import type { LateModules } from '../../base/input/late-module.js';
import { hasFilters, hasServer, type Host } from './host.js';
import type * as download from './interaction/download.js';
import type * as matching from './interaction/matching.js';
import type * as memory from './interaction/memory/remembered-view.js';
import type * as columnChooser from './interaction/options/column-chooser.js';
import type * as liveTotals from './interaction/options/live-totals.js';
import type * as multiple from './interaction/options/multiple.js';
import type * as ranges from './interaction/options/ranges.js';
import type * as server from './interaction/server/index.js';

export interface ModuleCode {
  matching: typeof matching;
  memory: typeof memory;
  download: typeof download;
  multiple: typeof multiple;
  ranges: typeof ranges;
  columnChooser: typeof columnChooser;
  liveTotals: typeof liveTotals;
  server: typeof server;
}

export type Modules = LateModules<ModuleCode>;

/** Whether a link or storage may hold a view, which decides the first rows. */
function mayOpenWithView(host: Host): boolean {
  const readsAddress = !!host.queryParam || /^url$/i.test(host.remember ?? '');
  const readsStorage = host.remember != null && !/^url$/i.test(host.remember);
  return readsStorage || (readsAddress && !!host.ownerDocument.location.search);
}

/** The modules that an element's options use. The `first` of them are needed before any rows can be shown. */
export function modulesFor(host: Host, when: 'first' | 'all'): (keyof ModuleCode)[] {
  // A view must come with its own totals, and only the values say how much room a range's fields take.
  const isAll = when === 'all' || mayOpenWithView(host) || host.ranges != null || hasServer(host);
  const remembers = isAll && (host.remember != null || !!host.queryParam);
  const needs: Partial<Record<keyof ModuleCode, boolean>> = {
    matching: hasServer(host) || remembers || (isAll && hasFilters(host)),
    memory: remembers,
    multiple: isAll && host.multiple != null,
    ranges: isAll && host.ranges != null,
    columnChooser: host.columnChooser,
    liveTotals: isAll && host.liveTotals,
    server: hasServer(host),
  };
  return (Object.keys(needs) as (keyof ModuleCode)[]).filter((name) => needs[name]);
}
