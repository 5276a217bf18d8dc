// The lazy include's work. It makes a first pass, watches the page for work that an element would have, and fetches that element.
import { isDefinedHere } from '../base/element/define.js';
import { holdEvent, INPUT_TYPES } from '../base/input/held-input.js';
import { afterNextFrame } from '../base/targets/next-frame.js';
import { guardUntilDefined } from '../elements/safe-popup/question/early.js';
import { ready } from '../toolkit/events/ready.js';
import type { activate } from './activate.js';
import type { debug } from './debug.js';
import { ELEMENTS, type ElementEntry } from './elements.js';
import { firstPass, type Pass } from './first-pass.js';
import { reserveRoom } from './reserve.js';
import { checkScope, isInUse, isSelector, within } from './scope.js';

type Host = Element & { updateComplete?: unknown; replay?(events: Event[]): void };

/** Fetches a module and all that it needs, side by side. The first result is its own. */
type Fetch = (name: string) => Promise<unknown[]>;

const WATCHED = [
  'title',
  'data-tooltip',
  'href',
  'rel',
  'class',
  'lang',
  'targets',
  'data-sortable',
];

const findAll = (selector: string): (Host & HTMLAnchorElement & HTMLTableElement)[] => [
  ...document.querySelectorAll<never>(selector),
];

/** Whether the author has written the element's tag or its classes. Those may ask for more than the list knows of. */
function isWritten({ tag, markup = {} }: ElementEntry): boolean {
  const written = findAll(`body ${tag}`).map((host) => host.getAttribute('targets') ?? tag);
  try {
    return [...written, ...Object.keys(markup)].some((selector) => findAll(selector)[0]);
  } catch {
    // The element will name the mistake.
    return true;
  }
}

function hasWorkInScope(entry: ElementEntry, script: HTMLElement): boolean {
  const { work, isLikely } = entry;
  const { scope } = script.dataset;
  if (!isInUse(entry, script)) return false;
  // The elements' code names the mistake.
  if (!isSelector(script, scope)) return true;
  return findAll(`:is(${within(scope)}):is(${work})`).some(
    (match) => isLikely?.(match, script.dataset) ?? true,
  );
}

const isEnglishAlone = (): boolean =>
  !findAll('[lang]:not([lang|=en i])')[0] &&
  /^en/i.test(document.documentElement.lang || navigator.language);

class Include {
  readonly #script: HTMLElement;
  readonly #fetch: Fetch;
  readonly #loading = new Set<string>();
  readonly #failed = new Set<string>();
  readonly #passes = new Map<string, Pass>();
  readonly #held: Event[] = [];
  #timer?: number;
  #activation?: Promise<void>;

  constructor(script: HTMLElement, fetch: Fetch) {
    this.#script = script;
    this.#fetch = fetch;
  }

  /** Call once the page is parsed. */
  begin(): void {
    const script = this.#script;
    const canPass = 'adoptedStyleSheets' in document && isSelector(script, script.dataset.scope);
    const painted = new Promise<void>((resolve) => afterNextFrame(window, resolve));
    const written = ELEMENTS.filter(isWritten);
    const due = ELEMENTS.filter(
      (entry) => written.includes(entry) || hasWorkInScope(entry, script),
    );
    const unhurried = due.filter(
      (entry) => canPass && !entry.changesLayout && !written.includes(entry),
    );
    // Those that are waited for are asked for first, and travel while the pass is made.
    for (const entry of due)
      void this.#load(entry.tag, unhurried.includes(entry) ? painted : undefined);
    if (due[0] && !isEnglishAlone()) void this.#load('languages');
    for (const { tag } of unhurried) this.#pass(tag);

    const changed = (): unknown => (this.#timer ??= setTimeout(() => this.#check(), 30));
    new MutationObserver(changed).observe(document, {
      subtree: true,
      childList: true,
      attributeFilter: WATCHED,
    });
    for (const type of [...INPUT_TYPES, 'keydown'])
      addEventListener(type, (event) => this.#heard(event), { capture: true, passive: true });
    checkScope(script, () => this.#activation ?? this.#loading.size + this.#failed.size);
  }

  #pass(tag: string): void {
    const pass = !customElements.get(tag) && firstPass(tag, this.#script);
    if (!pass) return;
    this.#passes.set(tag, pass);
    void customElements.whenDefined(tag).then((element) => {
      if (isDefinedHere(element)) return;
      this.#passes.delete(tag);
      pass.end?.(false);
    });
  }

  async #load(name: string, after?: Promise<void>): Promise<void> {
    if (this.#loading.has(name) || this.#failed.has(name)) return;
    this.#loading.add(name);
    try {
      if (after) await after;
      const [[core]] = await Promise.all(['core', name].map(this.#fetch));
      await (this.#activation ??= (core as { activate: typeof activate }).activate(this.#script));
      for (const host of findAll(name)) {
        await host.updateComplete;
        host.replay?.(this.#held);
      }
      this.#passes.get(name)?.end?.(true);
      this.#passes.delete(name);
    } catch {
      this.#failed.add(name);
      this.#passes.get(name)?.withdraw?.();
    }
    this.#loading.delete(name);
    if (this.#loading.size === 0) this.#held.length = 0;
  }

  #check(): void {
    this.#timer = undefined;
    for (const entry of ELEMENTS) {
      const isAtWork = !!this.#activation && !!customElements.get(entry.tag);
      if (!isAtWork && (isWritten(entry) || hasWorkInScope(entry, this.#script)))
        void this.#load(entry.tag);
    }
    if ((this.#activation || this.#loading.size > 0) && !isEnglishAlone())
      void this.#load('languages');
  }

  #heard(event: Event): void {
    if (this.#failed.size > 0 && /down|click/.test(event.type)) {
      this.#failed.clear();
      this.#check();
    }
    if (this.#loading.size > 0) holdEvent(this.#held, event);
  }
}

export function start(script: HTMLElement, fetch: Fetch): void {
  guardUntilDefined();
  reserveRoom(script);
  void ready().then(async () => {
    new Include(script, fetch).begin();
    if (!('debug' in script.dataset)) return;
    const [code] = await fetch('debug');
    (code as { debug: typeof debug }).debug(script);
  });
}
