/** How many letters must be added, dropped, changed or swapped with a neighbour to turn one text into the other. */
function editDistance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, x) => x)];
  for (let y = 1; y <= from.length; y++) {
    const row = (rows[y] = [y]);
    for (let x = 1; x <= to.length; x++) {
      const isSwapped = x > 1 && y > 1 && from[y - 1] === to[x - 2] && from[y - 2] === to[x - 1];
      row[x] = Math.min(
        rows[y - 1][x] + 1,
        row[x - 1] + 1,
        rows[y - 1][x - 1] + (from[y - 1] === to[x - 1] ? 0 : 1),
        isSwapped ? rows[y - 2][x - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

const lettersOf = (name: string): string => name.replace(/[-_]/g, '');

/** The name that `written` is probably a slip for. A long name may be two letters out, and a short one only one. */
export function nearestName(written: string, names: string[]): string | undefined {
  const letters = lettersOf(written);
  const distanceTo = (name: string): number => editDistance(letters, lettersOf(name));
  const [nearest] = [...names].sort((a, b) => distanceTo(a) - distanceTo(b));
  return distanceTo(nearest) <= (letters.length >= 8 ? 2 : 1) ? nearest : undefined;
}
