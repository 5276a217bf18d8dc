/** For each element, `core` and `languages`: its file, and those that can be fetched side by side with it. The build fills this in. */
export const FILES: Record<string, string[]> = {};
