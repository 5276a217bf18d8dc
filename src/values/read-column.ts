import { codeTest, isSplitCodes } from './codes.js';
import { countMisses, measureOf, type Sample } from './contest.js';
import { findValues, type Finding } from './finder/find-values.js';
import { isYearless, YEAR } from './grammar/date-key.js';
import { compareKeys, firstPart, type Key, type Span } from './kind.js';
import { allKinds } from './kinds.js';
import { listOf } from './kinds/list.js';
import { isAsterisks } from './kinds/stars.js';
import { textComparer, textKey } from './kinds/text.js';
import { isMissing, isMissingAmongValues, isMissingUnlessCode, isPlaceholder } from './missing.js';
import { asideOf, MAX_VALUE_LENGTH, normalize } from './normalize.js';
import { MISSING, ODD, READ, type CellRank } from './rank.js';
import { spanOfOperand, spanOfValue, type Value } from './spans.js';
import { LINE_BREAK, markBreaks, tidy } from './tidy.js';
import { kindNameOf, relativesOf } from './types.js';
import { extremeOf, mayBeExtreme } from './vocabulary/extremes.js';
import { missingYears, type Dated } from './years.js';

export interface ColumnOptions {
  language: string;
  /** Whether the page states the language. True unless given. */
  declared?: boolean;
  /** A kind's name, to skip detection. */
  type?: string;
  /** The values in their order: a list, or a comma-separated text. */
  order?: string | readonly string[] | null;
  /** Which way round the column's dates are, if it has any: `dmy`, `mdy` or `ymd`. */
  dateOrder?: string;
  /** The header's text, which can say that 3.10 is a version, or that 45 is a year of birth. */
  label?: string;
  /** Limits detection to the kinds with these names. */
  only?: RegExp;
}

export interface ColumnReading {
  kind: string;
  /** The same, but for a column of ranges it is the kind of their ends. */
  measure: string;
  /** One for each cell. */
  ranks: CellRank[];
  ambiguity?: string | false;
  /** The key that a text would have in this column. Absent for a column of text. */
  keyOf?(text: string): Key | undefined;
  /** The same for its span, which can be compared with those of the cells. */
  spanOf?(text: string): Span | undefined;
  /** A cell's span, if it has a value. */
  spanAt(position: number): Span | undefined;
}

interface Entry extends Sample, CellRank, Value {
  lean: number;
  remark: string;
  span?: Span;
}

/** Cells that mean "as above". In a race, s.t. and m.t. are "same time". */
const DITTO = /^\s*(?:〃|ditto|[sm]\. ?t\.|same time)\s*$/i;

/** Typed in place of 〃. In a list of signs, it is one more of them. */
const QUOTE = /^\s*(?:["“”„″]|'')\s*$/;

function rank(entries: Entry[], compare: (a: Entry, b: Entry) => number): void {
  entries.sort(compare);
  entries.forEach((entry, i) => {
    entry.rank = i && !compare(entries[i - 1], entry) ? entries[i - 1].rank : i;
  });
}

function entryFor(cell: string): Entry {
  const original = tidy(cell);
  const lines = cell.includes(LINE_BREAK) ? tidy(markBreaks(cell)) : original;
  // Of a long cell, only a short first line or a short part before a bracket can be a value.
  const head = lines.length > MAX_VALUE_LENGTH ? /^(.{1,60}?) [|(]/.exec(lines)?.[1] : lines;
  const text = head ? normalize(head) : '';
  // Stars are a rating, though alone they look like note marks.
  const isBlank = head === lines && isMissing(text || original);
  return {
    original,
    text,
    count: 0,
    tier: isBlank ? MISSING : ODD,
    rank: 0,
    key: undefined,
    lean: 0,
    remark: '',
  };
}

function findKind(samples: Sample[], options: ColumnOptions): Finding | undefined {
  const { language, declared = true, type, order, only, label } = options;
  const settings = {
    language,
    declared,
    label,
    dateOrder: /^date-(.*)/.exec(type ?? '')?.[1] ?? options.dateOrder,
  };
  const kinds = allKinds();
  if (order) return findValues([listOf(order)], samples, { ...settings, type: 'list' });
  if (!type)
    return findValues(
      kinds.filter(({ name }) => only?.test(name) ?? true),
      samples,
      settings,
    );

  const named = kinds.filter(({ name }) => name === kindNameOf(type));
  const asked = findValues(named, samples, { ...settings, type });
  const relatives = relativesOf(type);
  // The type says as much about dotted times as a header would.
  const hinted = type === 'time' ? { ...settings, label: type } : settings;
  const detected = relatives.length > 0 ? findValues(kinds, samples, hinted) : undefined;
  const isRelative = detected && relatives.includes(detected.kind.name);
  return isRelative && (!asked || countMisses(detected.keys) <= countMisses(asked.keys))
    ? detected
    : asked;
}

const datesOf = (entries: Entry[]): Dated[] =>
  entries
    .filter(({ tier }) => tier === READ)
    .map(({ key, text }) => ({ key: firstPart(key), text }));

/** Gives years to the dates that name none. "1 May" may stand twice in a column, and then becomes two entries. */
function withYears(cells: Entry[], language: string): Entry[] {
  const added = missingYears(datesOf(cells), language).values();
  const copies = new Map<string, Entry>();
  return cells.map((entry) => {
    const years = entry.tier === READ ? added.next().value! : 0;
    if (!years) return entry;
    const name = `${years} ${entry.original}`;
    const move = (key: unknown): number => (key as number) + years * YEAR;
    const key = typeof entry.key === 'object' ? entry.key.map(move) : move(entry.key);
    if (!copies.has(name))
      copies.set(name, { ...entry, key, yearless: { key: entry.key!, years } });
    return copies.get(name)!;
  });
}

/** The key of a word such as "Free" or "Unlimited". */
function extremeKey(text: string, choice: Finding): Key | undefined {
  const value = extremeOf(text, measureOf(choice));
  // A range's key is a list, which zero must be too if it is to tie with "£0".
  return value === 0 ? (choice.readMore('0') ?? 0) : value;
}

/** Turns a column's cell texts into their places in its order. */
export function readColumn(cells: readonly string[], options: ColumnOptions): ColumnReading {
  const { language, type, order } = options;
  const entries = new Map<string, Entry>();
  let above: Entry | undefined;
  let ranks = cells.map((cell) => {
    const repeats = (): boolean =>
      DITTO.test(cell) || (QUOTE.test(cell) && (above?.original.length ?? 0) > 2);
    let entry = entries.get(cell) ?? (repeats() ? above : undefined);
    if (!entry) entries.set(cell, (entry = entryFor(cell)));
    entry.count++;
    return (above = entry);
  });

  let all = [...entries.values()];
  const mayBeValue = ({ text, tier }: Entry): boolean =>
    tier !== MISSING && !isMissingUnlessCode(text) && !isPlaceholder(text) && !mayBeExtreme(text);
  // The author's list may well hold "None".
  const written = all.filter((entry) => entry.text && (order || mayBeValue(entry)));
  // Among figures, asterisks stand for values that are withheld. By themselves they are a rating.
  const asterisks = all.filter(({ text, original }) => !text && isAsterisks(original));
  const areRatings =
    asterisks.length > 1 && !written.some(({ original }) => /^[^*]*\d/.test(original));
  const samples = areRatings ? [...asterisks, ...written] : written;
  const found = findKind(samples, options);
  const choice =
    found && !type && !order && isSplitCodes(found, samples, language) ? undefined : found;
  choice?.keys.forEach((key, i) => {
    if (key === undefined) return;
    samples[i].key = key;
    samples[i].tier = READ;
    samples[i].part = choice.parts?.[i];
    samples[i].lean = choice.leans?.[i] ?? 0;
    samples[i].remark = (choice.remarks?.[i] ?? asideOf(samples[i].text)).trim();
  });

  for (const entry of choice ? all : []) {
    const key = entry.tier === READ ? undefined : extremeKey(entry.text, choice!);
    if (key !== undefined) Object.assign(entry, { key, tier: READ });
  }
  const lacksYear = ({ tier, key }: Entry): boolean => tier === READ && isYearless(firstPart(key));
  if (choice && measureOf(choice) === 'date' && all.some(lacksYear)) {
    ranks = withYears(ranks, language);
    all = [...new Set(ranks)];
  }

  const areCodes = !choice && samples.every(({ text }) => text.length < 4);
  const isCode = choice ? undefined : codeTest(samples);
  const words = all.filter((entry) => {
    const { text, original } = entry;
    if (isCode?.(text)) entry.tier = ODD;
    if (entry.tier !== ODD) return;
    if (
      choice
        ? isMissingAmongValues(text || original)
        : !areCodes && !isCode!(text) && isMissingUnlessCode(text)
    )
      entry.tier = MISSING;
    else entry.key = textKey(original);
    return entry.tier === ODD;
  });
  const compareTexts = textComparer(language);
  // When values tie, what is left of the cell decides.
  const compareValues = (a: Entry, b: Entry): number =>
    compareKeys(a.key!, b.key!) ||
    a.lean - b.lean ||
    (a.remark === b.remark ? 0 : compareTexts(a.remark, b.remark));
  rank(
    all.filter(({ tier }) => tier === READ),
    compareValues,
  );
  rank(words, (a, b) => compareTexts(a.key as string, b.key as string));
  if (!choice) for (const entry of words) entry.tier = READ;

  return {
    kind: choice?.kind.name ?? 'text',
    measure: choice ? measureOf(choice) : 'text',
    ranks,
    keyOf: choice && ((text) => extremeKey(text, choice) ?? choice.readMore(normalize(tidy(text)))),
    spanOf:
      choice &&
      ((text) => spanOfOperand(normalize(tidy(text)), choice, () => datesOf(all), language)),
    spanAt(position) {
      const entry = ranks[position];
      if (choice && entry.tier === READ) return (entry.span ??= spanOfValue(entry, choice));
    },
    ambiguity: !type || type === 'date' ? choice?.ambiguity : false,
  };
}
