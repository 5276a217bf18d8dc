// The build fills these in.
import type { Factory } from './modules.js';

/** For each element, `core`, `languages` and `debug`: its file, and then all the others that it needs. */
export const FILES: Record<string, string[]> = {};

/** The name and the code of the one module that is inside the include. */
export const START = [] as unknown as [name: string, factory: Factory];
