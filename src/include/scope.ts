// What the include's own attributes ask for.
import type { ElementEntry } from './elements.js';

export const wordsOf = ({ dataset }: HTMLElement): string[] | undefined =>
  dataset.use?.toLowerCase().split(/[\s,]+/);

/** Whether the include's scope gets an element. */
export const isInUse = ({ word, isDefault }: ElementEntry, script: HTMLElement): boolean =>
  !!script.dataset.scope && !!(wordsOf(script)?.includes(word!) ?? isDefault);
