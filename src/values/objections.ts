// A kind may be able to read a column and still be the wrong one. These are the signs of that.
import type { Kind } from './kind.js';
import { dataSize } from './kinds/data-size.js';
import { number } from './kinds/number.js';
import { time } from './kinds/time.js';
import { length } from './kinds/unit.js';

/** Whether any cell of the column matches. */
type Has = (pattern: RegExp) => boolean;

const hasFractionalB = (has: Has): boolean => has(/\.\d*[1-9]0* ?B$/);

/** Nobody counts to 1010K before saying 1M, and 512B beside 4K is bytes. But 1010M beside 3B is a count. */
function areFileSizes(has: Has): boolean {
  if (!has(/\d[KM]$/)) return false;
  if (!has(/\dB$/)) return has(/^10[0-2]\d(?:\.\d)?[KM]$/);
  const areCounts = hasFractionalB(has) || has(/^\d+$|\dT$|^\d{3,}M$|^[1-9]\d?B$/);
  return has(/\dK$/) && !areCounts;
}

/** 1977- is a span that has not ended, and no ledger's negative. */
const areOpenYears = (has: Has): boolean =>
  has(/^(?:1[89]|20)\d\d ?-$/) && !has(/^(?!1[89]|20)\d.*-$|\d[.,]\d/);

/** There is no such thing as 1.4 bytes. */
const areBillions = (has: Has): boolean => hasFractionalB(has) && !has(/[kMGT]i?[Bo]$/i);

/** With no other unit of data in sight, PB is a personal best. */
const areResults = (has: Has): boolean => has(/PB$/) && !has(/\d ?[kMGTE]i?B$/i);

/** 3:07 beside 1:02:14 is minutes and seconds. */
const areElapsedTimes = (has: Has): boolean =>
  has(/^\d:[\d:]+$/) && has(/^\d+:\d\d$/) && has(/^\d+:\d\d:\d\d$/);

/** A foot has only twelve inches, so 1'50" is minutes and seconds. */
const areMinutes = (has: Has): boolean => has(/\d' ?(?:1[3-9]|[2-5]\d)/);

/** 3-4 beside 2-2-3-1 is a list, and 2019-412 is a year with a serial number. Neither is a range. */
const areLists = (has: Has): boolean =>
  has(/^\d{1,3}(?:-\d{1,3}){2,}$|^(?:19|20)\d\d-(?:\d{3}|0\d{3,})(?![\d.,])/);

/** R012 beside M118 is a room, though R can be a currency and M a scale. */
function areCodes(texts: readonly string[]): boolean {
  const prefixes = texts
    .slice(0, 100)
    .flatMap((text) => /^[A-Z]{1,3}(?=-?\d+[A-Z]?$)/.exec(text)?.[0] ?? []);
  const areMost = prefixes.length * 2 > Math.min(texts.length, 100);
  const areIsoDurations = prefixes.every((prefix) => /^PT?$/.test(prefix));
  return (
    areMost &&
    !areIsoDurations &&
    new Set(prefixes).size > 1 &&
    prefixes.some((prefix) => prefix.length === 1)
  );
}

export function isImplausible(kind: Kind, texts: readonly string[]): boolean {
  if (kind.isCustom) return false;
  if (areCodes(texts)) return true;
  const has: Has = (pattern) => texts.some((text) => pattern.test(text));
  if (kind.name !== 'range' && kind.name !== 'date' && areOpenYears(has)) return true;
  if (kind === number) return areFileSizes(has);
  if (kind === dataSize) return areBillions(has) || areResults(has);
  if (kind === time) return areElapsedTimes(has);
  if (kind === length) return areMinutes(has);
  return kind.name === 'range' && areLists(has);
}
