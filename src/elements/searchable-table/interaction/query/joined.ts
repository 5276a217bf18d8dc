// People leave out the signs that they don't read aloud: 65535, 2025550143, kings, wifi, 2gb.
// So each text is also searched in a joined form, without them.
import { decimalMark } from '../../../../values/decimal-mark.js';
import { memo } from '../../../../values/memo.js';

/** Stands for a sign that is left out, so that the others keep their places. */
export const GAP = '\0';

const SPACELESS = '[\\u3040-\\u9fff\\uac00-\\ud7af]';

const silentSigns = memo((mark) => {
  const [decimal, group] = mark === '.' ? ['\\.', ','] : [',', '\\.'];
  return new RegExp(
    [
      // Groups of three digits, or of two in India. A decimal mark parts groups only if there are several.
      `[${group}' \u066c](?<=(?<!\\d)\\d{1,3}.)(?=\\d{3}(?!\\d)|\\d\\d,\\d)`,
      `${decimal}(?<=\\d.)(?:(?=\\d{3}${decimal}\\d{3})|(?<=${decimal}\\d{3}.)(?=\\d{3}(?!\\d)))`,
      "['`.·・-](?<=\\p{L}.)(?=\\p{L})",
      '-(?:(?<=\\p{L}.)(?=\\d)|(?<=\\d.)(?=\\p{L}))',
      ' (?<=\\d.)(?=\\p{L}{1,4}(?!\\p{L})|[%°])',
      ` (?<=${SPACELESS}.)(?=${SPACELESS})`,
    ].join('|'),
    'gu',
  );
});

const PHONE = /\(?\d[\d ()./-]{5,24}\d/g;
/** Dates, spans of years, decimals and network addresses, whose digits are not said in one run. */
const NO_PHONE =
  /^(?:\d{4}[-/.]\d\d?[-/.]\d\d?(?!\d)|\d\d?[-/.]\d\d?[-/.]\d{2,4}(?: |$)|[12]\d{3} ?[-/] ?[12]\d{3}$|[\d ]+\.\d+$|\d{1,3}(?:\.\d{1,3}){3}$)/;

const maskPhone = (run: string): string =>
  run.replace(/\D/g, '').length < 7 || NO_PHONE.test(run) ? run : run.replace(/\D/g, GAP);

/** Folded text with a `GAP` for each sign that may be left out. */
export const masked = (folded: string, language: string): string =>
  folded.replace(PHONE, maskPhone).replace(silentSigns(decimalMark(language)), GAP);

export const joined = (folded: string, language: string): string =>
  masked(folded, language).replaceAll(GAP, '');
