import { customKinds } from './custom-kinds.js';
import type { Kind } from './kind.js';
import { currency } from './kinds/currency.js';
import { dataSize } from './kinds/data-size.js';
import { date } from './kinds/date.js';
import { duration } from './kinds/duration.js';
import { ip } from './kinds/ip.js';
import { labelledNumber } from './kinds/labelled-number.js';
import { lettered } from './kinds/lettered.js';
import { month } from './kinds/month.js';
import { number } from './kinds/number.js';
import { pair } from './kinds/pair.js';
import { percent } from './kinds/percent.js';
import { quarter } from './kinds/quarter.js';
import { race } from './kinds/race.js';
import { rangesOf } from './kinds/range.js';
import { relativeDate } from './kinds/relative-date.js';
import { roman } from './kinds/roman.js';
import { size } from './kinds/size.js';
import { stars } from './kinds/stars.js';
import { temperature } from './kinds/temperature.js';
import { time } from './kinds/time.js';
import { units } from './kinds/unit.js';
import { url } from './kinds/url.js';
import { version } from './kinds/version.js';
import { weekday } from './kinds/weekday.js';

const measures = [number, dataSize, percent, currency, time, ...units, temperature, duration];

/** The kind that reads the most cells wins the column. Of equals, the earlier one here does. */
const builtIn: Kind[] = [
  ip,
  lettered,
  race,
  date,
  quarter,
  version,
  pair,
  ...measures,
  stars,
  relativeDate,
  ...rangesOf(measures),
  labelledNumber,
  size,
  roman,
  month,
  weekday,
  url,
];

/** Every kind, with the author's own first. */
export const allKinds = (): Kind[] => [...customKinds, ...builtIn];
