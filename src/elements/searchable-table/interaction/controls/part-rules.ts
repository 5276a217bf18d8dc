// Authors style the controls as `searchable-table::part(field)`. The controls are in holders beside the table, which that
// selector can't match. So each such rule gains a selector for the holders, and stays where it is, for the browser to apply.
import { watchTheme } from '../../../../base/floating/backdrop.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { rootOf } from '../../../../toolkit/nodes/tree.js';
import { probeParts } from './part-probe.js';
import { HOLDER } from './placement.js';

const TAG = /(?<![\w.#-])searchable-table(?![\w-])/g;
/** Stands for the element, with the same specificity, beside a table that it does not wrap. */
const STAND_IN = `div:where(${HOLDER}[data-found])`;

function selectorsForHolders(selectors: string): string[] {
  // A comma inside brackets does not part two selectors.
  return selectors.split(/,(?![^()]*\))/).flatMap((selector) => {
    const at = selector.indexOf('::');
    const [host, part] =
      at < 0
        ? [selector, '']
        : [selector.slice(0, at).replace(/(^|[\s>+~])$/, '$1*'), selector.slice(at)];
    if (part && !part.startsWith('::part(')) return [];
    return [
      ...(part ? [`${host}:where(searchable-table) :where(${HOLDER})${part}`] : []),
      // Of a rule for the element itself, a holder takes only the custom properties.
      ...(host.match(TAG) && !/:not\([^)]*searchable-table/.test(host)
        ? [host.replace(TAG, STAND_IN) + part]
        : []),
    ];
  });
}

/** The widened rules of one document or shadow root, for all the elements in it. */
class PartRules {
  readonly hosts = new Set<Element>();
  readonly #root: Document | ShadowRoot;
  readonly #abortController = new AbortController();
  readonly #originals = new Map<CSSStyleRule, string>();
  /** How many rules each sheet had when it was last read. */
  readonly #lengths = new WeakMap<CSSStyleSheet, number>();
  #withdrawProbed?: () => void;
  #hasUnreadSheet = false;

  constructor(root: Document | ShadowRoot, near: Element) {
    const { signal } = this.#abortController;
    this.#root = root;
    // Both `link` and `style` elements fire this when their rules are ready.
    const loaded = ({ target }: Event): unknown =>
      (target as Element).matches?.('link,style') && this.update();
    root.addEventListener('load', loaded, { capture: true, signal });
    // A script can add rules without a word.
    const approached = ({ target }: Event): unknown =>
      (target as Element).matches?.(HOLDER) && this.#widenAll();
    for (const type of ['pointerover', 'focusin'])
      root.addEventListener(type, approached, { signal });
    watchTheme(near, signal, () => this.update());
  }

  update(): void {
    this.#widenAll();
    this.#withdrawProbed?.();
    const probed = this.#hasUnreadSheet && probeParts([...this.hosts][0]);
    this.#withdrawProbed = probed ? adoptStyles(this.#root, probed) : undefined;
  }

  stop(): void {
    this.#abortController.abort();
    this.#withdrawProbed?.();
    for (const [rule, selectorText] of this.#originals) rule.selectorText = selectorText;
  }

  #widenAll(): void {
    this.#hasUnreadSheet = false;
    for (const sheet of [...this.#root.styleSheets, ...this.#root.adoptedStyleSheets])
      this.#widenSheet(sheet);
  }

  #widenSheet(sheet: CSSStyleSheet | null): void {
    try {
      if (!sheet || this.#lengths.get(sheet) === sheet.cssRules.length) return;
      const rules = [...sheet.cssRules];
      // An imported sheet may be yet to come.
      if (!rules.some((rule) => 'styleSheet' in rule)) this.#lengths.set(sheet, rules.length);
      for (const rule of rules) this.#widen(rule as CSSStyleRule);
    } catch {
      // It is from another origin.
      this.#hasUnreadSheet = true;
    }
  }

  #widen(rule: CSSStyleRule): void {
    if ('styleSheet' in rule) return this.#widenSheet(rule.styleSheet as CSSStyleSheet | null);
    const { selectorText = '', cssRules = [] } = rule;
    const isCandidate =
      /::part\(|searchable-table/.test(selectorText) && !selectorText.includes('data-ue-');
    const added = isCandidate ? selectorsForHolders(selectorText) : [];
    if (added[0]) {
      this.#originals.set(rule, selectorText);
      rule.selectorText = [selectorText, ...added].join();
    }
    for (const inner of cssRules) this.#widen(inner as CSSStyleRule);
  }
}

const byRoot = /* @__PURE__ */ new WeakMap<Node, PartRules>();

/** Keeps the page's rules applied to an element's controls, also as style sheets come and go. */
export function followPartRules(host: Element, signal: AbortSignal): void {
  const root = rootOf(host);
  const rules = byRoot.get(root) ?? new PartRules(root, host);
  byRoot.set(root, rules);
  rules.hosts.add(host);
  if (rules.hosts.size === 1) rules.update();
  signal.addEventListener('abort', () => {
    rules.hosts.delete(host);
    if (rules.hosts.size > 0) return;
    rules.stop();
    byRoot.delete(root);
  });
}
