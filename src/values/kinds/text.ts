import { memo } from '../memo.js';

/** Orders text as the language does, with digits by value, and with no regard to letter case. */
export const textComparer = memo(
  (language) => new Intl.Collator(language, { numeric: true, sensitivity: 'accent' }).compare,
);

/** Readers file "¿Qué?", “Heat” and "🇰🇪 Kenya" under their first letter. */
export const textKey = (text: string): string =>
  /^\w/.test(text)
    ? text
    : text.replace(/^(?:[\p{Pi}\p{Pf}\p{Ps}\p{So}"'¿¡ ]|\ufe0f|\u200d){1,20}(?=[\p{L}\p{N}])/u, '');
