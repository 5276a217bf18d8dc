const MOST = 7;

/** The pages that get a button: the ends and those around the present one. A null stands for a gap. */
export function pageNumbers(page: number, count: number): (number | null)[] {
  const run = (first: number, last: number): number[] =>
    Array.from({ length: last - first + 1 }, (_, i) => first + i);
  if (count <= MOST) return run(1, count);
  if (page <= 4) return [...run(1, 5), null, count];
  if (page > count - 4) return [1, null, ...run(count - 4, count)];
  return [1, null, ...run(page - 1, page + 1), null, count];
}
