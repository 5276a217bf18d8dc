// The lazy include. It watches the page for work that an element would have, and fetches that element.
import { holdEvent, INPUT_TYPES } from '../base/input/held-input.js';
import { ready } from '../toolkit/events/ready.js';
import type { activate } from './activate.js';
import type { debug } from './debug.js';
import { ELEMENTS, type ElementEntry } from './elements.js';
import { FILES } from './files.js';
import { createLoader } from './modules.js';
import { reserveRoom } from './reserve.js';
import { checkScope, isInUse, within } from './scope.js';

type Host = Element & { updateComplete?: unknown; replay?(events: Event[]): void };

const script = document.currentScript as HTMLScriptElement;
const load = createLoader(script);
const loading = new Set<string>();
const failed = new Set<string>();
const held: Event[] = [];
let timer: number | undefined;
let activation: Promise<void> | undefined;

const findAll = (selector: string): (Host & HTMLAnchorElement & HTMLTableElement)[] => [
  ...document.querySelectorAll<never>(selector),
];

function hasWork(entry: ElementEntry): unknown {
  const { tag, markup = {}, work, isLikely } = entry;
  // One that the author wrote may ask for more than the list knows of.
  const written = findAll(`body ${tag}`).map((host) => host.getAttribute('targets') ?? tag);
  try {
    return (
      [...written, ...Object.keys(markup)].some((selector) => findAll(selector)[0]) ||
      (isInUse(entry, script) &&
        findAll(`:is(${within(script.dataset.scope)}):is(${work})`).some(
          (match) => isLikely?.(match, script.dataset) ?? true,
        ))
    );
  } catch {
    // The element will name the mistake.
    return true;
  }
}

async function fetchFiles(name: string): Promise<void> {
  if (loading.has(name) || failed.has(name)) return;
  loading.add(name);
  try {
    const [core] = await Promise.all([...FILES.core, ...FILES[name]].map(load));
    await (activation ??= (core as { activate: typeof activate }).activate(script));
    for (const host of findAll(name)) {
      await host.updateComplete;
      host.replay?.(held);
    }
  } catch {
    failed.add(name);
  }
  loading.delete(name);
  if (loading.size === 0) held.length = 0;
}

function check(): void {
  timer = undefined;
  for (const entry of ELEMENTS) {
    if (!(activation && customElements.get(entry.tag)) && hasWork(entry))
      void fetchFiles(entry.tag);
  }
  const isEnglish =
    !findAll('[lang]:not([lang|=en i])')[0] &&
    /^en/i.test(document.documentElement.lang || navigator.language);
  if ((activation || loading.size > 0) && !isEnglish) void fetchFiles('languages');
}

function heard(event: Event): void {
  if (failed.size > 0 && /down|click/.test(event.type)) {
    failed.clear();
    check();
  }
  if (loading.size > 0) holdEvent(held, event);
}

reserveRoom(script);
void ready().then(() => {
  new MutationObserver(() => (timer ??= setTimeout(check, 30))).observe(document, {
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
  checkScope(script, () => activation ?? loading.size + failed.size);
  if ('debug' in script.dataset)
    void load(FILES.debug[0]).then((code) => (code as { debug: typeof debug }).debug(script));
});
