// The words around and between the two ends of a span. Intl joins a range with a dash or a tilde
// in nearly every language, whereas people use words. Model-translated.
import { memo } from '../memo.js';
import { anyOf } from './phrases.js';

const FROM = `from, between, von, vom, zwischen, de, du, entre, del, desde, desde el, desde las, de las, da, das, do, dal,
  dalle, dai, tra, van, tussen, od, från, mellan, fra, с, со, от, з, із, від, dari, antara, mulai, từ, من`;
const JOINED_FROM = `dall', d', 从, 從, 自`;
const TO = `to, through, thru, until, till, til, 'til, bis, bis zum, à, au, jusqu'au, jusqu'à, a, al, a las, hasta, hasta el,
  hasta las, às, ao, até, alle, ai, fino al, tot, t/m, tm, t.e.m., tot en met, t.o.m., do, до, по, ile, ila, sampai,
  sampai dengan, hingga, s/d, s.d., s.d, đến, tới, إلى, الى, حتى, से`;
const JOINED_TO = `~, ..., .., から, 至, 到, 부터, 에서`;
const CLOSING = `まで, 까지, तक, arası, arasında, inclusive, incl.`;
/** These join two ends only after "between". */
const BETWEEN = `between, zwischen, entre, tra, tussen, mellan, antara`;
const ONGOING = `present, now, date, today, current, ongoing, onward, onwards, heute, présent, aujourd'hui, presente,
  actualidad, hoy, atual, hoje, oggi, heden, nu, obecnie, nadal, н.в., наст. время, дотепер, günümüz, sekarang, nay,
  الآن, वर्तमान, 現在, 今, 至今, 현재`;

export const OPENING_WORD = new RegExp(`^(?:${anyOf(FROM)} |${anyOf(JOINED_FROM)} ?)`, 'iu');
export const JOINING_WORD = new RegExp(` (?:-|${anyOf(TO)}) | all'| ?${anyOf(JOINED_TO)} ?`, 'iu');
export const CLOSING_WORD = new RegExp(` ?${anyOf(CLOSING)}$`, 'iu');
export const BETWEEN_WORD = new RegExp(`^${anyOf(BETWEEN)} `, 'iu');

const ONGOING_WORD = new RegExp(`^${anyOf(ONGOING)}?$`, 'iu');

/** Whether what follows the dash says that there is no end yet: 2005–present, or 2005– */
export const isOngoing = (end: string): boolean => ONGOING_WORD.test(end);

/** The language's "and" as it stands between two items, with any spaces, and then the English one. */
export const conjunctions = memo((language): string[] => [
  new Intl.ListFormat(language).format(['0', '1']).slice(1, -1),
  ' and ',
]);
