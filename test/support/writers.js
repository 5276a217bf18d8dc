const two = (number) => `${number}`.padStart(2, '0');
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const dayOf = (count) => new Date(Date.UTC(1900, 0, 1 + count));

// Ways to write a whole number, by code that shares nothing with the reader. A larger one sorts later.
export const WRITERS = {
  'grouped numbers': (n) => `${n}`.replace(/\B(?=(\d{3})+$)/g, ','),
  'signed decimals': (n) => ((n - 30_000) / 100).toFixed(2).replace('-', '−'),
  accounts: (n) => (n < 30_000 ? `($${30_000 - n})` : `$${n - 30_000}`),
  'mixed lengths': (n) => [`${n} mm`, `${n / 10} cm`, `${n / 1000} m`][n % 3],
  'feet and inches': (n) => `${Math.floor(n / 12)}'${n % 12}"`,
  'spelled dates': (n) =>
    `${dayOf(n).getUTCDate()} ${MONTHS[dayOf(n).getUTCMonth()]} ${dayOf(n).getUTCFullYear()}`,
  'ISO dates': (n) => dayOf(n).toISOString().slice(0, 10),
  'hours and minutes': (n) => `${Math.floor(n / 60)}h ${n % 60}m`,
  'long clocks': (n) =>
    `${Math.floor(n / 3600) + 25}:${two(Math.floor(n / 60) % 60)}:${two(n % 60)}`,
  versions: (n) => `v${Math.floor(n / 1600)}.${Math.floor(n / 40) % 40}.${n % 40}`,
  addresses: (n) => `10.0.${n >> 8}.${n & 255}`,
};
