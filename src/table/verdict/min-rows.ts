/** The fewest rows that get a search unasked. A shorter table can be taken in at a glance. */
export const DEFAULT_MIN_ROWS = 20;
