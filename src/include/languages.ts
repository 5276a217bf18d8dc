// Fetches the strings for the languages that the page uses, now and later.
import type { Messages } from '../locales/messages.js';
import { repairLanguage } from '../values/language-tag.js';
import { provide } from './provide.js';

const TRANSLATIONS: Record<string, () => Promise<{ default: Messages }>> = {
  ar: () => import('../locales/ar.js'),
  de: () => import('../locales/de.js'),
  es: () => import('../locales/es.js'),
  fr: () => import('../locales/fr.js'),
  hi: () => import('../locales/hi.js'),
  id: () => import('../locales/id.js'),
  it: () => import('../locales/it.js'),
  ja: () => import('../locales/ja.js'),
  ko: () => import('../locales/ko.js'),
  nl: () => import('../locales/nl.js'),
  pl: () => import('../locales/pl.js'),
  pt: () => import('../locales/pt.js'),
  ru: () => import('../locales/ru.js'),
  sv: () => import('../locales/sv.js'),
  tr: () => import('../locales/tr.js'),
  uk: () => import('../locales/uk.js'),
  vi: () => import('../locales/vi.js'),
  zh: () => import('../locales/zh.js'),
  'zh-Hant': () => import('../locales/zh-Hant.js'),
};

const asked = new Set<string>();

function fetchStrings(): void {
  const written = new Set(
    [...document.querySelectorAll('[lang]')]
      .filter(isUsed)
      .map((element) => element.getAttribute('lang')!),
  );
  if (!document.documentElement.lang) written.add(navigator.language);
  for (const tag of written) {
    const { language, script } = new Intl.Locale(repairLanguage(tag) ?? 'en').maximize();
    const name = [`${language}-${script}`, language].find((each) => each in TRANSLATIONS);
    if (!name || asked.has(name)) continue;
    asked.add(name);
    TRANSLATIONS[name]().then(
      (module) => provide(name, module.default),
      // The loader has named the file in a warning, and English stands in.
      () => asked.delete(name),
    );
  }
}

/** A menu of the site's other languages has many, and none of our strings. */
const isUsed = (element: Element): boolean =>
  element.matches('html,table,th,[data-ue-popup]') || !!element.querySelector('table,a[href],img');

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
