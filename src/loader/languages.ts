// Fetches the strings for the languages that the page uses, now and later.
import { repairLanguage } from '../values/language-tag.js';

const TRANSLATIONS: Record<string, () => Promise<unknown>> = {
  ar: () => import('../base/locales/ar.js'),
  de: () => import('../base/locales/de.js'),
  es: () => import('../base/locales/es.js'),
  fr: () => import('../base/locales/fr.js'),
  hi: () => import('../base/locales/hi.js'),
  id: () => import('../base/locales/id.js'),
  it: () => import('../base/locales/it.js'),
  ja: () => import('../base/locales/ja.js'),
  ko: () => import('../base/locales/ko.js'),
  nl: () => import('../base/locales/nl.js'),
  pl: () => import('../base/locales/pl.js'),
  pt: () => import('../base/locales/pt.js'),
  ru: () => import('../base/locales/ru.js'),
  sv: () => import('../base/locales/sv.js'),
  tr: () => import('../base/locales/tr.js'),
  uk: () => import('../base/locales/uk.js'),
  vi: () => import('../base/locales/vi.js'),
  zh: () => import('../base/locales/zh.js'),
  'zh-Hant': () => import('../base/locales/zh-Hant.js'),
};

function fetchStrings(): void {
  const written = new Set(
    [...document.querySelectorAll('[lang]')]
      .filter(isUsed)
      .map((element) => element.getAttribute('lang')!),
  );
  if (!document.documentElement.lang) written.add(navigator.language);
  for (const tag of written) {
    const { language, script } = new Intl.Locale(repairLanguage(tag) ?? 'en').maximize();
    // The loader has named the file in a warning, and English stands in.
    (TRANSLATIONS[`${language}-${script}`] ?? TRANSLATIONS[language])?.().catch(() => {});
  }
}

/** A menu of the site's other languages has many, and none of our strings. */
const isUsed = (element: Element): boolean =>
  element.matches('html,table,th,[data-ue-popup]') || !!element.querySelector('table,a[href]');

let timer: number | undefined;
function fetchSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(fetchStrings, 50);
}

new MutationObserver(fetchSoon).observe(document, {
  subtree: true,
  childList: true,
  attributeFilter: ['lang'],
});
addEventListener('pointerdown', fetchSoon, { capture: true, passive: true });
fetchStrings();
