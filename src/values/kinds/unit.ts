import { markStyles } from '../grammar/numerals.js';
import { parseQuantity } from '../grammar/quantity.js';
import type { Kind } from '../kind.js';
import { unitFinders, type UnitFinder, type Units } from '../vocabulary/units.js';

const FOOT = 0.3048;
const POUND = 453.59237;

const LENGTH: Units = {
  'nanometer nanometre nm': 1e-9,
  'micrometer micrometre micron μm um': 1e-6,
  'millimeter millimetre mm': 1e-3,
  'centimeter centimetre cm': 0.01,
  'decimeter dm': 0.1,
  'meter metre m': 1,
  'kilometer kilometre km': 1e3,
  'inch inches in "': FOOT / 12,
  "foot feet ft '": FOOT,
  'yard yd': FOOT * 3,
  'mile mi': FOOT * 5280,
  nmi: 1852,
};

const MASS: Units = {
  'microgram μg ug mcg': 1e-6,
  'milligram mg мг': 1e-3,
  'gram g gr 公克': 1,
  'kilogram kilo kg 公斤': 1e3,
  'tonne ton t т': 1e6,
  'ounce oz': POUND / 16,
  'pound lb': POUND,
  'stone st': POUND * 14,
};

const VOLUME: Units = {
  'milliliter millilitre ml cc cm³': 1e-3,
  cl: 0.01,
  dl: 0.1,
  'liter litre l 公升': 1,
  hl: 100,
  'm³': 1e3,
  'fluid-ounce floz': 0.0295735,
  'gallon gal': 3.78541,
};

const AREA: Units = {
  'cm²': 1e-4,
  'm² sqm': 1,
  'hectare ha': 1e4,
  'km² sqkm': 1e6,
  'ft² sqft': FOOT ** 2,
  'acre ac': 4046.856,
  'mi² sqmi': (FOOT * 5280) ** 2,
};

const SPEED: Units = {
  'kilometer-per-hour kmh kph': 1,
  'mile-per-hour mph': 1.609344,
  'knot kn kt': 1.852,
};

// Case matters for these: a milliwatt is not a megawatt.
const PREFIXES: Record<string, number> = {
  p: -12,
  n: -9,
  μ: -6,
  u: -6,
  m: -3,
  h: 2,
  k: 3,
  K: 3,
  M: 6,
  G: 9,
  T: 12,
};

const prefixed: UnitFinder = (word) => {
  const match =
    /^ ?([pnμumhkKMGT]?)(?:Wh?|Hz|V|Ah?|J|Pa|Ω|F|N|eV|cal|[bB]ps|(?:[bB]|bit)\/s)$/.exec(word);
  return match ? 10 ** (PREFIXES[match[1]] ?? 0) * (/B/.test(word) ? 8 : 1) : undefined;
};

// 5'10 has inches after feet, and 1m80 has centimetres after metres.
const nextUnit = (size: number): number => (size === FOOT ? FOOT / 12 : size === 1 ? 0.01 : 0);

const measuredIn = (finders: (language: string) => UnitFinder): Kind => ({
  name: 'unit',
  readers: ({ language }) =>
    markStyles(language).map(
      (style) => (text) => parseQuantity(text, style, finders(language), nextUnit),
    ),
});

export const length = measuredIn(unitFinders(LENGTH));

/** Quantities in mixed units, one kind for each dimension: 900 g · 1.25 kg · 5'10" · 2.4 GHz */
export const units: Kind[] = [
  length,
  ...[MASS, VOLUME, AREA, SPEED].map(unitFinders).map(measuredIn),
  measuredIn(() => prefixed),
];
