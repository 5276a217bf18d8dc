import type { Key, Kind, Reader } from './kind.js';
import { platform } from './platform.js';

/** An author's own kind of value. */
export interface CustomKind {
  /** For `data-sort-type`, and reported by `table-sorted`. */
  name: string;
  /** The cell's sort key, or undefined if the cell is not of this kind. */
  read(text: string, language: string): Key | null | undefined;
  /** False keeps the kind for columns that name it. */
  detect?: boolean;
}

/** The latest first. */
export const customKinds: Kind[] = [];

const isPart = (part: unknown): boolean =>
  typeof part === 'number' ? !isNaN(part) : typeof part === 'string' || typeof part === 'bigint';

/** Adds a kind of value, which is tried before the built-in ones. */
export function registerKind({ name, read, detect = true }: CustomKind): void {
  if (!name || typeof read !== 'function') {
    throw new TypeError('registerKind needs a name and a read function');
  }
  let hasWarned = false;
  const readerFor =
    (language: string): Reader =>
    (_, original) => {
      try {
        const key = read(original, language);
        if ([key].flat().every(isPart)) return key!;
      } catch (error) {
        if (hasWarned) return;
        hasWarned = true;
        platform.console.warn(
          `registerKind: the kind "${name}" threw on "${original}". Return undefined instead.`,
          error,
        );
      }
    };
  customKinds.unshift({
    name: name.toLowerCase(),
    isCustom: true,
    readers: ({ language, type }) => (type || detect ? [readerFor(language)] : []),
  });
}
