import { decimalMark } from '../../../../values/decimal-mark.js';
import type { Filter } from '../../events.js';
import { isRange } from '../state.js';

const FIGURE = {
  '.': /^(-?)(\d+|\d{1,3}(?:[,'’]\d{2,3})*[,'’]\d{3})(?:\.(\d+))?$/,
  ',': /^(-?)(\d+|\d{1,3}(?:[.'’]\d{3})+)(?:,(\d+))?$/,
};

/** "£3,500.50" and "3.500,50 €" as 3500.50. Anything that is not just a figure stays as it is. */
export function plainFigure(text: string, language: string): string {
  const bare = text.replace(/[\p{Sc}\s]/gu, '').replace('−', '-');
  const [, sign, whole, decimals] = FIGURE[decimalMark(language)].exec(bare) ?? [];
  if (whole === undefined) return text.trim();
  return sign + whole.replace(/\D/g, '') + (decimals ? `.${decimals}` : '');
}

/** A filter whose range, if it is one, has ends that any server can read. */
export const withPlainEnds = (filter: Filter, language: string): Filter =>
  isRange(filter)
    ? Object.fromEntries(
        Object.entries(filter).map(([end, text]) => [end, plainFigure(text, language)]),
      )
    : filter;
