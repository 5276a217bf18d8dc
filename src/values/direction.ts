export const DIRECTIONS = ['ascending', 'descending'] as const;

export type Direction = (typeof DIRECTIONS)[number];

/** The factor that turns an ascending comparison into one in this direction. */
export const signOf = (direction: Direction): number => (direction === 'ascending' ? 1 : -1);
