// The code that only some pages need. The one-file builds have it all at hand, and the lazy ones fetch each part.
import type { Host } from './host.js';
import type * as download from './interaction/download.js';
import type * as matching from './interaction/matching.js';
import type * as memory from './interaction/memory/remembered-view.js';
import type * as columnChooser from './interaction/options/column-chooser.js';
import type * as liveTotals from './interaction/options/live-totals.js';
import type * as multiple from './interaction/options/multiple.js';
import type * as ranges from './interaction/options/ranges.js';

export interface ModuleCode {
  matching: typeof matching;
  memory: typeof memory;
  download: typeof download;
  multiple: typeof multiple;
  ranges: typeof ranges;
  columnChooser: typeof columnChooser;
  liveTotals: typeof liveTotals;
}

export type ModuleName = keyof ModuleCode;

/** Each module, or the way to fetch it. */
type Sources = { [Name in ModuleName]: ModuleCode[Name] | (() => Promise<ModuleCode[Name]>) };

export class Modules {
  readonly #sources: Sources;

  constructor(sources: Sources) {
    this.#sources = sources;
  }

  /** Nothing until the module has arrived. */
  get<Name extends ModuleName>(name: Name): ModuleCode[Name] | undefined {
    const source = this.#sources[name];
    return typeof source === 'function' ? undefined : (source as ModuleCode[Name]);
  }

  /** Resolves to nothing if the module can't be had. The loader, or the browser, names a file that fails. */
  async load<Name extends ModuleName>(name: Name): Promise<ModuleCode[Name] | undefined> {
    const source = this.#sources[name];
    if (typeof source === 'function')
      Object.assign(this.#sources, { [name]: await source().catch(() => source) });
    return this.get(name);
  }
}

/** What an element needs before it can show a table's first rows. */
export function modulesNeededBy(host: Host): ModuleName[] {
  const remembers = host.remember != null || !!host.queryParam;
  const hasFilters = (host.filters ?? host.multiple ?? host.ranges) != null;
  const needs: Partial<Record<ModuleName, boolean>> = {
    matching: hasFilters || remembers,
    memory: remembers,
    multiple: host.multiple != null,
    ranges: host.ranges != null,
    columnChooser: host.columnChooser,
    liveTotals: host.liveTotals,
  };
  return (Object.keys(needs) as ModuleName[]).filter((name) => needs[name]);
}
