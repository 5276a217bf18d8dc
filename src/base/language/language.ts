import { closestDeep, windowOf } from '../../toolkit/nodes/tree.js';

/** A tag that `Intl` accepts: `en_US.UTF-8` becomes `en-US`, and bad subtags are dropped. */
function repairLanguage(tag: string): string | undefined {
  for (
    const subtags = tag
      .trim()
      .split(/[.,;@\s]/)[0]
      .split(/[-_]/, 9);
    subtags[0];
    subtags.pop()
  ) {
    try {
      // Five letters or more are well formed, but are a name ("english") rather than a code.
      if (subtags[0].length < 4) return Intl.getCanonicalLocales(subtags.join('-'))[0];
    } catch {
      // Try again without the last subtag.
    }
  }
}

/** The language that the markup gives to an element, if it gives a usable one. */
export function declaredLanguage(element: Element): string | undefined {
  const holder = closestDeep(element, '[lang]');
  return holder && repairLanguage(holder.getAttribute('lang')!);
}

export const languageOf = (element: Element): string =>
  declaredLanguage(element) ?? repairLanguage(windowOf(element).navigator.language) ?? 'en';
