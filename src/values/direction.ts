export const DIRECTIONS = ['ascending', 'descending'] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** The factor that turns an ascending comparison into one in this direction. */
export const signOf = (direction: Direction): number => (direction === 'ascending' ? 1 : -1);

/** The direction that a word names, in full or as `asc` or `desc`. */
export const directionIn = (word?: string | null): Direction | undefined =>
  DIRECTIONS.find((direction) =>
    [direction, direction.replace('ending', '')].includes(word?.trim().toLowerCase() ?? ''),
  );
