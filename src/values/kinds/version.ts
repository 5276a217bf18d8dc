import { isMonotonic } from '../grammar/cycle.js';
import type { Key, Kind } from '../kind.js';
import { withoutAside } from '../normalize.js';
import { namesVersions } from '../vocabulary/headings.js';

// After a space, only a known word belongs to the version.
const VERSION =
  /^(?:v(?:er(?:sion)?)?\.? ?)?(\d+(?:[.٫]\d+)*)(?!\d)(?:[.٫][x*])?([-_.~]?[a-z\d][\w.~-]*| (?:alpha|beta|rc|dev|pre(?:view)?|patch|sp|update|build|lts|final|stable)(?:[ .]?\d+)?)?(?:\+[\w.-]+)?$/i;

// Labels that come after their release. Any other comes before it, as semantic versioning has it.
const AFTER_RELEASE = /^(?:post|patch|p|pl|sp|u|update|r|rev|build|lts|final|stable)$/;
const STAGES: Record<string, string> = { dev: '0', a: 'alpha', b: 'beta' };

function parseVersion(text: string): Key | undefined {
  const [, release, label = ''] = VERSION.exec(withoutAside(text)) ?? [];
  if (!release) return;
  const numbers = release.split(/\D/).map(Number);
  // 4.2 equals 4.2.0.
  while (numbers.at(-1) === 0) numbers.pop();

  const words: string[] = label.toLowerCase().match(/\d+|[a-z]+/g) ?? [];
  // A lone letter marks a fix (1.1.1k).
  const stage = !label ? 1 : AFTER_RELEASE.test(words[0]) || /^[a-z]$/i.test(label) ? 2 : 0;
  const parts = words.map((word) =>
    /\d/.test(word) ? +word : stage || !Object.hasOwn(STAGES, word) ? word : STAGES[word],
  );
  // The -1 ends the release's numbers, so that 3.0-rc comes before 3.0.1.
  return [...numbers, -1, stage, ...parts];
}

/** Whether 1.9 stands beside 1.10: a decimal would not have that trailing zero. */
export function mayBeVersions(texts: readonly string[]): boolean {
  if (!texts.every((text) => /^\D*\d+\.(?:0|[1-9]\d?)[a-z]?$/.test(text))) return false;
  const major = (text: string): string => text.replace(/\d+$/, '');
  const padded = new Set(texts.filter((text) => /\.\d0$/.test(text)).map(major));
  return texts.some((text) => /\.[1-9]$/.test(text) && padded.has(major(text)));
}

/** Whether the numbers after the point count on past nine, as in 3.8, 3.9 and 3.11. */
export function countsLikeVersions(texts: readonly string[]): boolean {
  if (mayBeVersions(texts)) return true;
  if (!texts.every((text) => /^\d+(?:\.(?:\d|1\d))?$/.test(text))) return false;
  const longer = new Set(
    texts.filter((text) => /\.\d\d$/.test(text)).map((text) => parseInt(text)),
  );
  return texts.some((text) => /\.[2-9]$/.test(text) && longer.has(parseInt(text)));
}

/** Whether 3.10 is served next to 3.9, in a list that is in the order of versions. */
function runsPastNine(texts: readonly string[]): boolean {
  const isTenth = (text: string, i: number): boolean =>
    text.endsWith('.10') && [texts[i - 1], texts[i + 1]].includes(text.replace(/10$/, '9'));
  const placeOf = (text: string): number => parseInt(text) * 100 + +text.split('.')[1];
  return (
    texts.length > 2 &&
    texts.some(isTenth) &&
    mayBeVersions(texts) &&
    isMonotonic(texts.map(placeOf))
  );
}

/** Versions: 4.10.3 · v3.0.0-beta.11 */
export const version: Kind = {
  name: 'version',
  readers({ texts, type, label }) {
    const isEvident = texts.some(
      (text) =>
        /^v\D{0,8}\d+\.\d|^\d+\.\d+(?:\.\d|[-_. ]?(?:alpha|beta|rc|dev|pre))/i.test(text) &&
        // 2.915.000 has thousands.
        !/^\d{1,3}(?:\.\d{3})+(?!\d)/.test(text),
    );
    // 3.1 and 3.10 would be the same decimal.
    const known = new Set(mayBeVersions(texts) ? texts : []);
    const hasTwins = texts.some((text) => /\.[1-9]$/.test(text) && known.has(`${text}0`));
    // 1.05 is a decimal under any header, and so is 4.1e-12.
    const isNamed =
      namesVersions(label) &&
      texts.some((text) => /^\d+\.\d/.test(text)) &&
      !texts.some((text) => /^\d+\.0\d|\de[-+]?\d/i.test(text));
    return type || isEvident || hasTwins || isNamed || runsPastNine(texts) ? [parseVersion] : [];
  },
};
