function asciiDigit(digit: string): string {
  // Unicode lays each script's digits out from zero, in runs of ten.
  let value = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - value - 1))) value++;
  return `${value % 10}`;
}

/** Writes every script's digits as 0 to 9. */
export const asciiDigits = (text: string): string => text.replace(/[^\P{Nd}0-9]/gu, asciiDigit);
