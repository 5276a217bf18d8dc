// Watches the page for work that an element would have, and fetches that element.
import { INPUT_TYPES, keepEvent, type Replaying } from '../base/missed-input.js';
import { FILES } from './files.js';
import type { Loader } from './modules.js';

type Candidate = HTMLAnchorElement & HTMLTableElement;

/** What each element might work on. The element itself has the last word. */
const NEEDS: Record<
  string,
  [selector: string, isLikely?: (candidate: Candidate, host: Element) => unknown]
> = {
  'sortable-table': ['table'],
  'searchable-table': [
    'table',
    (table, host) =>
      table.rows[+(host.getAttribute('min-rows') ?? 20)] || table.matches('[data-searchable]'),
  ],
  'has-tooltip': ['[title],[data-tooltip],svg title'],
  'safe-popup': ['a,area'],
  'offsite-links': [
    'a,area',
    (link) =>
      link.matches('[rel~=external i]') || (link.host !== '' && link.host !== location.host),
  ],
  'footnote-preview': ['a[href*="#"]'],
};

function hasWork(host: Element): boolean {
  const targets = host.getAttribute('targets');
  const [selector, isLikely] = NEEDS[host.localName];
  if (targets === null) return true;
  try {
    if (!document.querySelector(targets)) return false;
    // One that the author wrote may ask for more than these hints know of.
    if (host.parentNode !== document.documentElement) return true;
    const candidates = document.querySelectorAll<Candidate>(`:is(${targets}):is(${selector})`);
    return [...candidates].some((candidate) => isLikely?.(candidate, host) ?? true);
  } catch {
    // The element will name the mistake.
    return true;
  }
}

const needsStrings = (): boolean =>
  !!document.querySelector('[lang]:not([lang|=en i])') ||
  !/^en/i.test(document.documentElement.lang || navigator.language);

export function watchNeeds(load: Loader): void {
  const loading = new Set<string>();
  const failed = new Set<string>();
  const missed: Event[] = [];
  const hostsOf = (tag: string): (Element & Replaying)[] => [...document.getElementsByTagName(tag)];

  async function fetchFiles(name: string): Promise<void> {
    loading.add(name);
    try {
      await Promise.all(FILES[name].map(load));
      for (const host of hostsOf(name)) {
        await host.updateComplete;
        host.replay?.(missed);
      }
    } catch {
      failed.add(name);
    }
    loading.delete(name);
    if (loading.size === 0) missed.length = 0;
  }

  function check(): void {
    const isDue = (name: string): boolean => !loading.has(name) && !failed.has(name);
    for (const tag in NEEDS) {
      if (isDue(tag) && !customElements.get(tag) && hostsOf(tag).some(hasWork))
        void fetchFiles(tag);
    }
    const hasElements =
      loading.size > 0 || Object.keys(NEEDS).some((tag) => customElements.get(tag));
    if (hasElements && isDue('languages') && needsStrings()) void fetchFiles('languages');
  }

  function heard(event: Event): void {
    const isOnWork = (tag: string): unknown =>
      NEEDS[tag] && (event.target as Element).closest?.(NEEDS[tag][0]);
    const retries =
      failed.size > 0 && (/down|click/.test(event.type) || [...failed].some(isOnWork));
    if (retries) failed.clear();
    if (retries || timer) check();
    if (loading.size > 0) keepEvent(missed, event);
  }

  let timer: number | undefined;
  const checkSoon = (): void => {
    timer ??= setTimeout(() => {
      timer = undefined;
      check();
    }, 30);
  };
  new MutationObserver(checkSoon).observe(document, {
    subtree: true,
    childList: true,
    attributeFilter: [
      'title',
      'data-tooltip',
      'href',
      'rel',
      'class',
      'lang',
      'targets',
      'data-sortable',
    ],
  });
  for (const type of [...INPUT_TYPES, 'keydown'])
    addEventListener(type, heard, { capture: true, passive: true });
  check();
}
