import { memo } from '../memo.js';
import { foldTerm, normalize } from '../normalize.js';

/** What a word in a date can mean. One with no meaning is filler, such as "of" or "年". */
export interface Meaning {
  /** From 1, in the word's own calendar. */
  month?: number;
  /** From 0, Sunday. */
  weekday?: number;
  /** The hours that a day period covers. */
  hours?: number[];
  /** Turns a year of this era into a continuous one. */
  era?: (year: number) => number;
}

type Lexicon = Map<string, Meaning>;

const DAY = 864e5;

// Calendars in everyday use beside the language's default.
const SECOND_CALENDARS: Record<string, string> = {
  ja: 'japanese',
  zh: 'roc',
  ar: 'islamic',
  he: 'hebrew',
};

// Regions with month names of their own, which turn up on any page in the language: Jänner, setiembre.
const VARIETIES: Record<string, string[]> = {
  ar: ['ar', 'ar-SY', 'ar-DZ', 'ar-MA', 'ar-MR'],
  de: ['de', 'de-AT'],
  es: ['es', 'es-PE'],
  fa: ['fa-AF'],
  sr: ['sr', 'sr-Latn'],
  uz: ['uz', 'uz-Cyrl'],
};

// Intl never writes midnight, and not every engine writes noon. Midnight is first. Model-translated.
const NOON_AND_MIDNIGHT: Record<string, string[]> = {
  de: ['Mitternacht'],
  en: ['midnight', 'noon', 'midday'],
  es: ['medianoche', 'mediodía'],
  fr: ['minuit', 'midi'],
  it: ['mezzanotte', 'mezzogiorno'],
  ja: ['真夜中', '正午'],
  ko: ['자정', '정오'],
  nl: ['middernacht'],
  pl: ['północy'],
  pt: ['meia-noite', 'meio-dia'],
  ru: ['полуночи', 'полудня'],
  sv: ['midnatt'],
  uk: ['півночі', 'полудня'],
  zh: ['午夜', '正午'],
};

// Words beside an hour or a day that Intl's patterns leave out in one language. Model-translated.
const OWN_FILLER: Record<string, string> = {
  es: 'las horas hs hrs',
  hi: 'बजे',
  id: 'pukul jam tanggal wib wita wit',
  it: 'ore alle il',
  nl: 'uur u',
  pl: 'godz',
  pt: 'às horas hs dia',
  tr: 'saat',
  vi: 'giờ ngày',
};

// Ordinal endings and small words that Intl's patterns leave out.
const FILLER =
  '° st nd rd th er e o a s t h c ca of at on the de le um uhr kl klo oclock г го 時 时 点 點 分 秒 号 시 분 초';

const formatter = (language: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
  new Intl.DateTimeFormat(language, { timeZone: 'UTC', ...options });

const field = (parts: Intl.DateTimeFormatPart[], name: string): string =>
  parts.find(({ type }) => type === name)?.value ?? '';

const beforeChrist = (year: number): number => 1 - year;

function learn(lexicon: Lexicon, word: string, meaning?: Meaning): void {
  const key = foldTerm(word);
  // A name that holds a number ("1月", "tháng 1") is that number and filler.
  if (/\d/.test(key)) for (const rest of key.split(/\d+/)) learn(lexicon, rest);
  else if (key) lexicon.set(key, { ...meaning, ...lexicon.get(key) });
}

function learnMonths(lexicon: Lexicon, language: string, calendar: string): void {
  const names: [string, number][] = [];
  for (const month of ['long', 'short'] as const) {
    // Beside a day, many languages inflect the month.
    for (const options of [{ month }, { month, day: 'numeric', year: 'numeric' } as const]) {
      const format = formatter(language, { calendar, ...options });
      const years = formatter('en', { calendar, year: 'numeric' });
      let [lastYear, lastName, number] = ['', '', 0];
      // Two years, so as to see one whole year of any calendar, a Hebrew leap year included.
      for (let time = Date.UTC(2022, 11, 15), step = 0; step < 28; step++, time += 28 * DAY) {
        const parts = format.formatToParts(time);
        const [year, name] = [years.format(time), field(parts, 'month')];
        if (step && year !== lastYear) number = 1;
        else if (number && name !== lastName) number++;
        [lastYear, lastName] = [year, name];
        if (number) names.push([name, number]);
      }
    }
  }
  for (const [name, month] of names) learn(lexicon, name, { month });
  // People shorten names in their own ways: Sept, Okt, févr.
  for (const [name, month] of new Map(names)) {
    for (const length of [3, 4, 5])
      if (/^[\p{L}\p{M}]+\.?$/u.test(name)) learn(lexicon, name.slice(0, length), { month });
  }
}

function learnEras(lexicon: Lexicon, language: string, calendar: string): void {
  for (const era of ['long', 'short', 'narrow'] as const) {
    const format = formatter(language, { calendar, era, year: 'numeric' });
    for (const year of calendar === 'gregory' ? [-100, 2020] : [1900, 1920, 1950, 2000, 2020]) {
      const parts = format.formatToParts(Date.UTC(year, 6));
      // These two count from a reign or a founding, and appear beside Gregorian years.
      const offset = /japanese|roc/.test(calendar) ? year - +normalize(field(parts, 'year')) : 0;
      // A lone letter for BC or AD is too easily something else.
      if (offset || field(parts, 'era')[1])
        learn(lexicon, field(parts, 'era'), { era: year < 0 ? beforeChrist : (n) => n + offset });
    }
  }
}

function learnDayPeriods(lexicon: Lexicon, language: string): void {
  for (const options of [
    { hour: 'numeric' },
    { timeStyle: 'short' },
    { hour: 'numeric', dayPeriod: 'short' },
  ] as const) {
    const format = formatter(language, { hour12: true, ...options });
    for (let hour = 0; hour < 24; hour++) {
      const word = field(format.formatToParts(hour * 36e5), 'dayPeriod');
      learn(lexicon, word, { hours: [] });
      lexicon.get(foldTerm(word))?.hours!.push(hour);
    }
  }
}

/** The language's words for dates and times. */
export const calendarWords = memo((language): Lexicon => {
  const lexicon: Lexicon = new Map();
  const own = formatter(language, {}).resolvedOptions().calendar;
  for (const calendar of new Set([
    own,
    'gregory',
    SECOND_CALENDARS[language.split('-')[0]] ?? own,
  ])) {
    learnMonths(lexicon, language, calendar);
    learnEras(lexicon, language, calendar);
  }
  const [parent] = language.split('-');
  for (const variety of VARIETIES[parent] ?? []) {
    if (variety !== language) learnMonths(lexicon, variety, 'gregory');
  }
  // Older Austrian usage, which Intl does not give.
  if (parent === 'de') learn(lexicon, 'Feber', { month: 2 });
  learnDayPeriods(lexicon, language);
  NOON_AND_MIDNIGHT[parent]?.forEach((word, i) =>
    lexicon.set(foldTerm(word), { hours: [i < 1 ? 0 : 12] }),
  );

  for (const options of [
    { weekday: 'long' },
    { weekday: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short', year: 'numeric' },
    { month: 'long', year: 'numeric' },
    { dateStyle: 'full', timeStyle: 'medium' },
    { dateStyle: 'long', timeStyle: 'short' },
    { dateStyle: 'medium', timeStyle: 'short' },
    { dateStyle: 'short' },
    { hour: 'numeric' },
  ] as const) {
    const format = formatter(language, options);
    // Twelve dates, in every month and on every weekday.
    for (
      let step = 0, time = Date.UTC(2023, 0, 10, 1);
      step < 12;
      step++, time += 31 * DAY + 36e5
    ) {
      for (const { type, value } of format.formatToParts(time)) {
        // Portuguese drops the end of "terça-feira".
        if (type === 'weekday') {
          for (const word of [value, value.split('-')[0]])
            learn(lexicon, word, { weekday: new Date(time).getUTCDay() });
        } else if (type === 'month' && own === 'gregory')
          learn(lexicon, value, { month: step + 1 });
        else learn(lexicon, value);
      }
    }
  }

  for (const word of OWN_FILLER[parent]?.split(' ') ?? []) learn(lexicon, word);
  if (language === 'en') {
    for (const word of FILLER.split(' ')) learn(lexicon, word);
    for (const [word, weekday] of Object.entries({ tues: 2, weds: 3, thur: 4, thurs: 4 })) {
      learn(lexicon, word, { weekday });
    }

    learn(lexicon, 'bce', { era: beforeChrist });
    learn(lexicon, 'ce', { era: (year) => year });
  }
  return lexicon;
});

/** The order of the fields in the language's numeric dates: `dmy`, `mdy` or `ymd`. */
export const fieldOrder = memo((language): string => {
  const first = formatter(language, { dateStyle: 'short' })
    .formatToParts(0)
    .find(({ type }) => /day|month|year/.test(type))!.type;
  return first === 'day' ? 'dmy' : first === 'month' ? 'mdy' : 'ymd';
});

export const writesDottedDates = memo((language) =>
  formatter(language, { dateStyle: 'short' }).format(0).includes('.'),
);

/** This year's number in the language's calendar. */
export const presentYear = memo(
  (language) => +normalize(field(formatter(language, { year: 'numeric' }).formatToParts(), 'year')),
);
