// Numbers that name things, and measure nothing. The digits themselves are the evidence, so it holds in any language.
import { normalize } from '../../../../values/normalize.js';

const DIGITS_ALONE = /^(?:#|N[or°]\.? ?)?[+(]?\d[\d ()/-]*$/i;
/** No amount is written with a padding zero, a number sign, a dialling code, or groups of other than three. */
const MARKED = /^0\d|^[#N]|^\+\d[\d ()-]{7}|^\(\d+\) ?\d|\d[ -](?:\d\d|\d{4,})(?!\d)/i;

const isYear = (number: number): boolean => number >= 1500 && number <= 2100;

/** Whether numbers are handed out in turn: each is new, and they are close together for their size. */
function areSerial(numbers: number[], isFirstColumn: boolean): boolean {
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  if (numbers.every(isYear)) return false;
  if (steps.every((step) => step === 1) && (isFirstColumn || steps.length > 3)) return true;
  const [least, greatest] = [Math.min(...numbers), Math.max(...numbers)];
  const isInTurn = steps.every((step) => step > 0) || steps.every((step) => step < 0);
  const areDistinct = new Set(numbers).size === numbers.length;
  const isDense = greatest - least < Math.min(numbers.length * 20, least / 10);
  return least >= 1000 && isDense && (isInTurn || (areDistinct && isFirstColumn));
}

/** Whether a run of neighbouring cells holds telephone, invoice, postal or row numbers. */
export function areIdentifiers(cells: string[], isFirstColumn: boolean): boolean {
  const texts = cells.map(normalize).filter((text) => /\d/.test(text));
  const plain = texts.filter((text) => DIGITS_ALONE.test(text));
  if (plain.length < 2 || plain.length < texts.length * 0.8) return false;
  if (plain.filter((text) => MARKED.test(text)).length * 5 >= plain.length) return true;

  const digits = plain.map((text) => text.replace(/\D/g, ''));
  // Prices and salaries are mostly round, whereas one number in ten is by chance.
  if (digits.filter((each) => each.endsWith('0')).length > digits.length * 0.7) return false;
  const { length } = digits[0];
  const isGrouped = plain.some((text) => text.includes(' '));
  const haveFixedWidth =
    length >= (isGrouped ? 9 : 5) && digits.every((each) => each.length === length);
  return haveFixedWidth || areSerial(digits.map(Number), isFirstColumn);
}
