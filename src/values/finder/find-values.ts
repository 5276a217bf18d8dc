// Finds the value in cells that also hold a label, a badge, a doubt mark or a remark. It only
// cuts the texts down: the contest then runs on what is left, as it would on a clean column.
import {
  chooseKind,
  countMisses,
  explained,
  reaches,
  shareOf,
  type Choice,
  type Sample,
} from '../contest.js';
import type { Column, Kind } from '../kind.js';
import { countsLikeVersions, version } from '../kinds/version.js';
import { isMissing } from '../missing.js';
import { asideOf } from '../normalize.js';
import { isImplausible } from '../objections.js';
import { spreadOf } from '../spread.js';
import { areDottedTimes, withColons } from './dotted-times.js';
import { excerptsAfterWords, excerptsOf, type Excerpt } from './excerpts.js';
import { barRemover, sharedLabels, withOneFirstWord } from './shared.js';

export interface Finding extends Choice {
  /** For each sample, -1 if it is "before" its value and 1 if it is "after". */
  leans?: number[];
  /** For each sample, what follows its value. */
  remarks?: string[];
  /** For each sample, the part of it that is its value. */
  parts?: string[];
}

type Settings = Omit<Column, 'texts'>;

/** Cutting cells down is a guess, so it takes more agreement than reading them whole. */
const AGREEMENT = 0.7;

const textsOf = (items: { text: string }[]): string[] => items.map(({ text }) => text);

const missesOf = (choice: Choice | undefined): number =>
  choice ? countMisses(choice.keys) : Infinity;

const withTexts = (samples: Sample[], texts: string[]): Sample[] =>
  samples.map((sample, i) =>
    texts[i] === sample.text ? sample : { ...sample, text: texts[i], original: texts[i] },
  );

/** Gives a function that picks the first of some excerpts that `kind` can read. */
function pickerFor(kind: Kind, column: Column): (from: Excerpt[]) => Excerpt | undefined {
  const readers = !column.type && isImplausible(kind, column.texts) ? [] : kind.readers(column);
  return (from) => from.find(({ text }) => readers.some((read) => read(text, text) !== undefined));
}

/** The kind that explains most of these cells, which then decides where each value ends. */
function bestExplainer(kinds: Kind[], excerpts: Excerpt[][], settings: Settings): Kind | undefined {
  let best: Kind | undefined;
  let most = 0;
  const column = { ...settings, texts: textsOf(excerpts.flat()) };
  for (const kind of kinds.filter(({ takesAnyWord }) => !takesAnyWord)) {
    const pick = pickerFor(kind, column);
    let sum = 0;
    for (const parts of excerpts) {
      const part = pick(parts);
      if (part) sum += explained(part.text, part.remark);
    }
    if (sum > most) [best, most] = [kind, sum];
  }
  return best;
}

const mostRunOn = (found: Excerpt[]): boolean =>
  found.filter(({ runsOn }) => runsOn).length * 2 > found.length;

/** Whether text order does as well, and better at ties: "12 Oak Lane" and "12 Ash Road" are names. */
function areNames(found: Excerpt[], { name }: Kind): boolean {
  if (!mostRunOn(found)) return false;
  if (name === 'text') return true;
  const needsReading = found.some(({ text }) => /^[^\d\p{L}#]|\d[.,:' ]\d/u.test(text));
  const isWhole = ({ text }: Excerpt): boolean => /^\d+(?:st|nd|rd|th|\.)?$|^[#\p{L}]/u.test(text);
  return (
    /number|unit|currency/.test(name) &&
    !needsReading &&
    reaches(found.filter(isWhole).length / found.length, 0.5)
  );
}

/** The contest, for texts that have been cut down. Beside a name or a heading, 3.9 comes before 3.11. */
function chooseForParts(kinds: Kind[], samples: Sample[], settings: Settings): Choice | undefined {
  const texts = textsOf(samples);
  return !settings.type && kinds.includes(version) && countsLikeVersions(texts)
    ? chooseKind([version], samples, { ...settings, texts, type: 'version' })
    : chooseKind(kinds, samples, { ...settings, texts });
}

/** Reads the leading value of each cell, if that does better than `whole`. */
function withoutRemarks(
  kinds: Kind[],
  samples: Sample[],
  settings: Settings,
  whole?: Choice,
): Finding | undefined {
  const unread = samples.filter((_, i) => whole?.keys[i] === undefined);
  const partsOf = ({ text }: Sample): Excerpt[] => excerptsOf(text);
  const hasParts = (sample: Sample): boolean =>
    partsOf(sample).length > 1 || (!!whole && excerptsAfterWords(sample.text).length > 0);
  const doubtful = spreadOf(unread).filter(hasParts);
  if (doubtful.length === 0) return whole;

  const screen = [...new Set([...spreadOf(samples), ...spreadOf(doubtful, 6)])].map(partsOf);
  const kind = bestExplainer(kinds, screen, settings);
  if (!kind) return whole;
  const excerpts = samples.map(partsOf);
  const pick = pickerFor(kind, { ...settings, texts: textsOf(excerpts.flat()) });
  const picked = excerpts.map(pick);
  const isAgreed = reaches(
    shareOf(
      picked.map((part) => part?.text),
      samples,
    ),
    kind.minShare ?? AGREEMENT,
  );
  if (!isAgreed && !whole && !settings.type) return;

  const found = excerpts.map(([all], i) => picked[i] ?? pick(excerptsAfterWords(all.text)) ?? all);
  // If the values are all alike, it is the rest of the cells that tells them apart.
  if (new Set(textsOf(found.filter((_, i) => picked[i]))).size < 2 && !whole) return;
  const cut = withTexts(samples, textsOf(found));
  const choice = found.some(({ runsOn }) => runsOn)
    ? chooseForParts(kinds, cut, settings)
    : chooseKind(kinds, cut, { ...settings, texts: textsOf(cut) });
  if (!choice || missesOf(choice) >= missesOf(whole)) return whole;
  // Bare numbers may turn out to be years or results, but lengths don't turn out to be money.
  const isOverruled =
    whole?.kind.name === 'unit' &&
    !/unit|range/.test(choice.kind.name) &&
    shareOf(whole.keys, samples) > AGREEMENT;
  if (isOverruled) return whole;
  if (!settings.type && areNames(found, choice.kind)) return;
  return {
    ...choice,
    parts: textsOf(found),
    leans: found.map(({ lean }) => lean),
    remarks: found.map(({ text, remark }) => asideOf(text) + remark),
  };
}

/** Reads what follows a label. Cells in which that is blank get no key. */
function afterLabel(
  kinds: Kind[],
  samples: Sample[],
  settings: Settings,
  label: string,
): [Finding, misses: number] | undefined {
  const cut = withTexts(
    samples,
    samples.map(({ text }) => text.slice(label.length)),
  );
  const filled = cut.filter(({ text }) => !isMissing(text));
  const finding = withoutRemarks(kinds, filled, settings, chooseForParts(kinds, filled, settings));
  if (!finding || finding.kind.name === 'text') return;
  const places = new Map(filled.map((sample, i) => [sample, i]));
  const spread = <Item>(items?: Item[]): Item[] =>
    cut.map((sample) => items?.[places.get(sample)!] as Item);
  return [
    {
      ...finding,
      keys: spread(finding.keys),
      parts: spread(finding.parts ?? textsOf(filled)),
      leans: spread(finding.leans),
      remarks: spread(finding.remarks),
    },
    missesOf(finding),
  ];
}

/** Reads 9.30 as 9:30, in the cells and in what a visitor types. */
function asClockTimes(kinds: Kind[], samples: Sample[], settings: Settings): Finding | undefined {
  const texts = textsOf(samples).map(withColons);
  const choice = chooseKind(kinds, withTexts(samples, texts), { ...settings, texts });
  if (!choice) return;
  return {
    ...choice,
    parts: texts,
    readMore: (text) => choice.readMore(withColons(text)),
    spanOf: (text, key) => choice.spanOf(withColons(text), key),
  };
}

/** Decides a column's kind, and finds each sample's value. Clean columns cost no more than the contest. */
export function findValues(kinds: Kind[], all: Sample[], settings: Settings): Finding | undefined {
  let [samples, texts] = [all, textsOf(all)];
  const withoutBar = barRemover(texts);
  if (withoutBar) samples = withTexts(all, (texts = texts.map(withoutBar)));

  if (areDottedTimes({ ...settings, texts })) return asClockTimes(kinds, samples, settings);

  const alike = withOneFirstWord(texts);
  const labels = sharedLabels(alike);
  const cutAt = (label: string): ReturnType<typeof afterLabel> =>
    afterLabel(kinds, withTexts(samples, alike), settings, label);
  // A colon or a dash leaves no doubt that what is before it is a label.
  const setOff = labels.find((label) => /(?:: ?| - )$/.test(label));
  const [labelled] = (setOff && cutAt(setOff)) || [];
  if (labelled) return labelled;

  const whole = chooseKind(kinds, samples, { ...settings, texts });
  if (missesOf(whole) === 0) return whole;
  // "Year 3" would otherwise pass for a band like "over 3", beside "Years 3-4".
  const isRespelled = alike.some((text, i) => text !== texts[i]);
  const [respelled, unread] = (isRespelled && labels[0] && cutAt(labels[0])) || [];
  if (unread === 0) return respelled;
  let best = withoutRemarks(kinds, samples, settings, whole);
  let fewest = missesOf(best);
  for (const label of labels) {
    if (fewest === 0) break;
    const [finding, misses = Infinity] = cutAt(label) ?? [];
    if (misses < fewest) [best, fewest] = [finding, misses];
  }
  return best;
}
