// Under "Weight (kg)" the cells are bare numbers, but a visitor may well type the unit.
import { readColumn } from '../../../../values/read-column.js';
import { machineText } from '../../../../values/tidy.js';
import { isCurrency } from '../../../../values/vocabulary/currencies.js';

const UNIT_IN_HEADER = /[([](?:in )?([^)\]]+)[)\]]|(?:,| in|\/) (\S+)$/;
const FIGURE = /\d(?:[\d.,' ]*\d)?/;

const compact = (text: string): string => text.replace(/\s|\.$/g, '').toLowerCase();

/** An operand with a unit, as a bare number in the unit that the headers name. */
export function inHeaderUnit(
  operand: string,
  headers: string[],
  language: string,
): string | undefined {
  const [, sign, unsigned] = /^([-−]?)(.*)$/s.exec(operand)!;
  const figure = FIGURE.exec(unsigned)?.[0];
  const typed = compact(unsigned.replace(FIGURE, ''));
  if (!figure || !/[^.,]/.test(typed)) return;
  const [, bracketed, trailing] = UNIT_IN_HEADER.exec(headers.join(' ')) ?? [];
  const unit = bracketed ?? trailing;
  const lastWord = headers.at(-1)?.split(' ').at(-1);
  const isOwnUnit = [unit, lastWord].some((each) => each && compact(each) === typed);
  // Under a unit, "ft" is feet and no forints.
  const isMoney = !unit && /^\p{L}+$/u.test(typed) && isCurrency(typed);
  if (isOwnUnit || isMoney || /^[\p{Sc}%]$/u.test(typed)) return sign + figure;
  if (!unit) return;

  // Another unit of the same kind, such as grams. Temperatures don't start at zero, so can't be scaled.
  const { kind, keyOf } = readColumn([`1 ${unit}`, `2 ${unit}`], { language });
  const ratio = Number(keyOf?.(operand)) / Number(keyOf?.(`1 ${unit}`));
  const isScaled = Number(keyOf?.(`2 ${unit}`)) === 2 * Number(keyOf?.(`1 ${unit}`));
  if (kind !== 'text' && isScaled && Number.isFinite(ratio))
    return machineText(+ratio.toPrecision(12));
}
