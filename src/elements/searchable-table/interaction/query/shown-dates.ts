// A cell may sort by an instant, such as 2024-05-06T02:00Z, and read "5 May". The visitor means what it shows.
import { spreadOf } from '../../../../values/spread.js';
import { DAY, isYearless, movedByYears, YEAR } from '../../../../values/grammar/date-key.js';
import type { Span } from '../../../../values/kind.js';
import { MISSING } from '../../../../values/rank.js';
import {
  readColumn,
  type ColumnOptions,
  type ColumnReading,
} from '../../../../values/read-column.js';
import type { Scale } from './compare.js';

const NUMERIC_DATE = /^\d\d?[./-] ?\d\d?[./-] ?\d+/;

const finiteEnd = ({ from, to }: Span): number => Number(Number.isFinite(from) ? from : to);

/** The shown span, in the stated year or the one beside it, if the text doesn't give its year in full. */
function inStatedYear(text: string, shown: Span, stated?: Span): Span | undefined {
  if (/\d{4}/.test(text)) return shown;
  if (!stated) return isYearless(finiteEnd(shown)) ? undefined : shown;
  return movedByYears(shown, Math.round((finiteEnd(stated) - finiteEnd(shown)) / YEAR));
}

/** The stated dates say whether 05/06 is in May or in June. */
function dateOrderOf(
  texts: string[],
  stated: ColumnReading,
  options: ColumnOptions,
): string | undefined {
  const positions = spreadOf([...texts.keys()]);
  const sample = positions.map((position) => texts[position]);
  if (!sample.some((text) => /\d[./-] ?\d/.test(text))) return options.dateOrder;
  const agreement = (dateOrder?: string): number => {
    const { spanAt } = readColumn(sample, { ...options, dateOrder });
    return positions.filter((position, i) => {
      const [own, other] = [spanAt(i), stated.spanAt(position)];
      const shown = own && inStatedYear(sample[i], own, other);
      return shown && other && Math.abs(finiteEnd(shown) - finiteEnd(other)) < 2 * DAY;
    }).length;
  };
  const orders = [options.dateOrder, 'dmy', 'mdy', 'ymd'];
  const counts = orders.map(agreement);
  return orders[counts.indexOf(Math.max(...counts))];
}

/** A column of stated dates, as its cells show them. One that shows no date, such as "Yesterday", has the day that it states. */
export function shownDates(texts: string[], stated: ColumnReading, hints: ColumnOptions): Scale {
  const options = { ...hints, type: 'date' };
  const shown = readColumn(texts, { ...options, dateOrder: dateOrderOf(texts, stated, options) });
  if (shown.measure !== 'date') return stated;
  return {
    measure: 'date',
    spanAt(position) {
      const own = shown.spanAt(position);
      if (own) return inStatedYear(texts[position], own, stated.spanAt(position));
      // "TBC" may state a far-off day, only so that it sorts last.
      const isUndated = shown.ranks[position].tier === MISSING && !!texts[position];
      return isUndated ? undefined : stated.spanAt(position);
    },
    spanOf(operand) {
      const own = NUMERIC_DATE.test(operand) ? shown.spanOf!(operand) : undefined;
      return own && !isYearless(finiteEnd(own)) ? own : stated.spanOf!(operand);
    },
  };
}
