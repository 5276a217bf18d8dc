// What `data-sort-type` can say.
import { allKinds } from './kinds.js';

/** MediaWiki's names. */
const ALIASES = new Map([
  ['isodate', 'date'],
  ['uslongdate', 'date'],
  ['ipaddress', 'ip'],
]);

/** A broad type is a hint. A column of ranges or race times under it is still read as that. */
const RELATIVES = new Map([
  ['number', ['range', 'duration']],
  ['currency', ['range']],
  ['date', ['range']],
  ['time', ['range', 'duration']],
]);

export const typeNames = (): string[] => [
  ...new Set([
    'text',
    ...allKinds().map(({ name }) => name),
    'date-dmy',
    'date-mdy',
    'date-ymd',
    ...ALIASES.keys(),
  ]),
];

/** The name of the kinds that a type asks for. */
export const kindNameOf = (type: string): string =>
  ALIASES.get(type) ?? type.replace(/^date-.*/, 'date');

export const relativesOf = (type: string): string[] => RELATIVES.get(kindNameOf(type)) ?? [];
