/**
 * Code that a page needs only once a visitor acts. A file `x-part.ts` holds it `present`. In the lazy
 * build `x-part.lazy.ts` takes that file's place, and has it `deferred`.
 */
export interface Part<Module> {
  /** Absent until it has arrived. */
  readonly module?: Module;
  /** Says whether it has arrived. After a failure, the next call tries again. */
  load(): Promise<boolean>;
}

export const present = <Module>(module: Module): Part<Module> => ({
  module,
  load: () => Promise.resolve(true),
});

export function deferred<Module>(fetchModule: () => Promise<Module>): Part<Module> {
  const part = {
    module: undefined as Module | undefined,
    async load(): Promise<boolean> {
      try {
        part.module ??= await fetchModule();
      } catch {
        // The loader has named the file in a warning.
      }
      return !!part.module;
    },
  };
  return part;
}
