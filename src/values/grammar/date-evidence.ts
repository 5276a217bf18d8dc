import type { Column } from '../kind.js';
import { fieldOrder, writesDottedDates } from '../vocabulary/calendar.js';
import { namesDates } from '../vocabulary/headings.js';
import { scanCalendarText } from './calendar-text.js';
import { parseTerm } from './terms.js';

/** Some dates look like other numbers. Each of these says whether a column vouches for one such form. */
export const EVIDENCE = {
  // 1999, beside fuller dates.
  year: ({ texts, language }: Column) =>
    texts.some((text) => {
      if (
        /\d[./-]\d+[./-]\d|^\d{4}-\d\d$|^\d\d?\/\d{4}$|\d ?[年년]|century|^\d{3}0'?s$/i.test(text)
      )
        return true;
      const found = /\p{L}{2}/u.test(text) && scanCalendarText(text, language);
      return (
        (found && !!(found.month ?? found.era)) ||
        !!parseTerm(text) ||
        /^[QH][1-4] \d{4}$|^\d{4}[ -][QH][1-4]$/.test(text)
      );
    }),
  // 28.01 is a decimal, unless every cell could be a day and a month, and some cell is no likely decimal.
  dayAndMonth({ texts, language }: Column) {
    const pairs = texts.flatMap(
      (text) => /^(?:\p{L}+\.?,? )?(\d+[.-]\d+)(?:,? \d\d?:\d\d.*)?$/u.exec(text)?.[1] ?? [],
    );
    const isDay = (text: string): boolean =>
      /^(?:(?:0?[1-9]|[12]\d|3[01])[.-](?:0[1-9]|1[0-2])|(?:0[1-9]|1[0-2])[.-](?:0[1-9]|[12]\d|3[01]))$/.test(
        text,
      );
    if (!pairs.every(isDay)) return false;
    const dotted = pairs.filter((text) => text.includes('.'));
    // 06-10 beside 11-15 is a band.
    if (dotted.length === 0)
      return (
        pairs.some((text) => parseInt(text) > +text.slice(-2)) &&
        pairs.some((text) => text[0] === '0')
      );
    if (dotted.some((text) => +text.slice(-2) > 12) && fieldOrder(language) !== 'ymd') return false;
    const months = new Set(dotted.map((text) => text.slice(-2)));
    return (
      dotted.some((text) => text[0] === '0') || (writesDottedDates(language) && months.size > 2)
    );
  },
  // 4/10 is a score, unless some cell is padded like 04/10, or has a weekday or a year.
  yearless: ({ texts, language }: Column) =>
    texts.some((text) => {
      if (/^0\d\/\d\d?$|^\d\d?\/0\d$|^\d\d?\/\d\d?\/\d{4}$|^\d{4}\/\d\d?\/\d\d?$/.test(text))
        return true;
      const isWorded = /^\p{L}+[.,]* \d\d?\/\d\d?$|^\d\d?\/\d\d? ?\(\p{L}+\)$/u.test(text);
      return isWorded && scanCalendarText(text, language)?.weekday !== undefined;
    }),
  // 1.2.13 is a version, unless dates are written so, the header says so, or all is padded like 01.02.13.
  dotted: ({ texts, language, label }: Column) =>
    !texts.some((text) => /(?:^|\.)0\.|\.\d$/.test(text)) &&
    (writesDottedDates(language) ||
      namesDates(label) ||
      !texts.some((text) => /(?:^|\.)\d\./.test(text))),
};
