// Raised text is a note's mark, a power, a price's cents or a word's ending. What is before it says which.
import { languageOf } from '../../base/element/language.js';
import { decimalMark } from '../../values/decimal-mark.js';
import { EXACT_POINT } from '../../values/tidy.js';

const MARK = /^(?:\d{1,3}|[a-z]|[*†‡§¶#]+)(?:, ?\w{1,2})*\)?$/;
const POWER = /^[-−–+]?\d+$/;
const CURRENCY = /\p{Sc}|\b(?:kr|zł|Kč|CHF|EUR|GBP|USD)/u;
/** A whole number below 100, which may take a power or an ordinal's ending. */
const SMALL_NUMBER = /(?<![\d.,\p{Sc}])\d\d?$/u;
const WHOLE_NUMBER = /(?<![\d.,])\d+(?:([.,])\d{3})*(?=( ?\p{Sc})?$)/u;
const UNIT_OR_SYMBOL = /(?:(?<!\p{L})\p{L}{1,2}|inch|feet|mile|met(?:er|re)s?|sec)$/u;

/** What raised text adds to the text `before` it. `value` is how it is written for sorting, if that differs. */
export function readRaised(sup: Element, before: string): { text: string; value?: string } {
  const raised = sup.textContent!.trim();
  const isNumerator = /^\s*[/⁄]/.test(sup.nextSibling?.textContent ?? '');
  if (isNumerator) return { text: ` ${raised}` };
  if (!before.trim()) return { text: raised };
  if (/\d[.,]$/.test(before) && /^\d\d$/.test(raised)) return { text: raised };

  const whole = /^\d\d$/.test(raised) && WHOLE_NUMBER.exec(before);
  if (whole && CURRENCY.test(sup.closest('td,th')!.textContent!)) {
    const [, groupMark, sign] = whole;
    // In 19€99 the sign stands for the decimal mark. As a remark, the cents still break ties.
    if (sign) return { text: raised, value: ` (${raised})` };
    const mark = groupMark ? (groupMark === ',' ? '.' : ',') : decimalMark(languageOf(sup));
    return { text: mark + raised, value: EXACT_POINT + raised };
  }

  // Nobody writes a power of one.
  if (POWER.test(raised) && raised !== '1') {
    if (/^[23]$/.test(raised) && UNIT_OR_SYMBOL.test(before))
      return { text: raised === '2' ? '²' : '³' };
    if (SMALL_NUMBER.test(before) || !MARK.test(raised)) return { text: `^${raised}` };
  }
  const isEnding =
    /^[aeo]$/.test(raised) &&
    (SMALL_NUMBER.test(before) || /\b(?:[IVX]+|[nN])$/.test(before)) &&
    /^(?:fr|es|pt|it|ca|gl|nl)\b/.test(languageOf(sup));
  if (MARK.test(raised) && !isEnding) return { text: '' };
  return { text: raised, value: /\d$/.test(before) && /^\p{L}/u.test(raised) ? '' : undefined };
}
