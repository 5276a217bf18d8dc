// Made-up grants, the same at every visit.
const CATEGORIES = ['Arts', 'Environment', 'Health', 'Heritage', 'Libraries', 'Sport', 'Youth'];
const WARDS = [
  'Abbey',
  'Bridge',
  'Castle',
  'Eastfield',
  'Harbour',
  'Highmoor',
  'Kingsmead',
  'Market',
  'Millbrook',
  'Northgate',
  'Old Town',
  'Parkside',
  'Riverside',
  'Westwood',
];
const FIRSTS = [
  'Alder',
  'Beacon',
  'Canal',
  'Ferry',
  'Heath',
  'Lantern',
  'Meadow',
  'Orchard',
  'Quarry',
  'Willow',
];
const SECONDS = ['Street', 'Lane', 'Green', 'Hill', 'Road'];
const BODIES = ['Choir', 'Gardeners', 'Rowing Club', 'Theatre', 'Trust', 'Workshop', 'Youth Group'];

export const pounds = new Intl.NumberFormat('en-GB', { style: 'currency', currency: 'GBP' }).format;
const day = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeZone: 'UTC' }).format;

/** Each grant's `cells`, and its amount in `pence`. */
export function makeGrants(count) {
  let seed = 7;
  const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (list) => list[below(list.length)];
  return Array.from({ length: count }, (_, i) => {
    const pence = 25000 + below(100) * below(100) * 500 + below(100);
    const awarded = Date.UTC(2020, 0, 1 + below(1826));
    const recipient = `${pick(FIRSTS)} ${pick(SECONDS)} ${pick(BODIES)}`;
    const cells = [
      `${i + 1}`,
      recipient,
      pick(CATEGORIES),
      pick(WARDS),
      day(awarded),
      pounds(pence / 100),
      `G-${10000 + i}`,
    ];
    return { cells, pence };
  });
}
