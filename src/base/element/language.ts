import { closestDeep, windowOf } from '../../toolkit/nodes/tree.js';
import { repairLanguage } from '../../values/language-tag.js';

/** The language that the markup gives to an element, if it gives a usable one. */
export function declaredLanguage(element: Element): string | undefined {
  const holder = closestDeep(element, '[lang]');
  return holder && repairLanguage(holder.getAttribute('lang')!);
}

export const languageOf = (element: Element): string =>
  declaredLanguage(element) ?? repairLanguage(windowOf(element).navigator.language) ?? 'en';
