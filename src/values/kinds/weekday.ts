import { meaningOf } from '../grammar/calendar-text.js';
import type { Kind } from '../kind.js';

interface WithWeek {
  getWeekInfo?(): { firstDay: number };
  weekInfo?: { firstDay: number };
}

/** Bare weekday names, from the day that starts the region's week: Monday · Di. · 水曜日 */
export const weekday: Kind = {
  name: 'weekday',
  minShare: 0.7,
  readers({ texts, language, type }) {
    if (!type && texts.length > 30) return [];
    const locale = new Intl.Locale(language) as WithWeek;
    const firstDay = (locale.getWeekInfo?.() ?? locale.weekInfo)?.firstDay ?? 1;
    return [0, 1].map((i) => (text) => {
      const day = meaningOf(text, language)[i].weekday;
      return day === undefined ? day : (day + 7 - firstDay) % 7;
    });
  },
};
