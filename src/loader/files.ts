/** For each element, and for `languages`, its file and the core, which can be fetched side by side. The build fills this in. */
export const FILES: Record<string, string[]> = {};
