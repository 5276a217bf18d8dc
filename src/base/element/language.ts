import { closestDeep, windowOf } from '../../toolkit/nodes/tree.js';
import { repairLanguage } from '../../values/language-tag.js';
import { memo } from '../../values/memo.js';

// It is asked for once for every link.
const usableTag = /* @__PURE__ */ memo(repairLanguage);

/** The language that the markup gives to an element, if it gives a usable one. */
export function declaredLanguage(element: Element): string | undefined {
  const holder = closestDeep(element, '[lang]');
  return holder && usableTag(holder.getAttribute('lang')!);
}

export const languageOf = (element: Element): string =>
  declaredLanguage(element) ?? usableTag(windowOf(element).navigator.language) ?? 'en';
