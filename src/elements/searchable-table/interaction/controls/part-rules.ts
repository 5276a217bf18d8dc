// Authors style the controls as `searchable-table::part(field)`. The controls are in holders inside the
// table, which that selector can't match, so the page's rules for them are said again for the holders.
import { shadowOf } from '../../../../base/element/shadow.js';
import { adoptStyles } from '../../../../toolkit/nodes/adopt-styles.js';
import { create, rootOf, windowOf } from '../../../../toolkit/nodes/tree.js';

const TAG = /(?<![\w.#-])searchable-table(?![\w-])/g;
export const HOLDER = 'div[data-ue-added=search]';
const PARTS = {
  div: 'bar pager',
  label: 'label',
  input: 'field',
  select: 'filter page-size',
  button: 'clear download previous next page current',
  p: 'status hint note ticks range',
};

function selectorsFor(selector: string): string[] {
  // A comma inside brackets does not part two selectors.
  return selector.split(/,(?![^()]*\))/).flatMap((one) => {
    const at = one.indexOf('::part(');
    if (at < 0) return one.match(TAG) ? one.replace(TAG, HOLDER) : [];
    const [host, part] = [one.slice(0, at).trim() || '*', one.slice(at)];
    const forWrapper = `${host}:where(searchable-table) :where(${HOLDER})${part}`;
    return host.match(TAG)
      ? [forWrapper, host.replace(TAG, `div:where(${HOLDER})`) + part]
      : forWrapper;
  });
}

function restate(rules: CSSRuleList | undefined, parent?: string): string {
  return [...(rules ?? [])]
    .map((rule) => {
      const { selectorText, style, cssRules } = rule as CSSStyleRule;
      if ('styleSheet' in rule) return restateSheet(rule.styleSheet as CSSStyleSheet | null);
      const selector =
        selectorText && parent ? selectorText.replaceAll('&', `:is(${parent})`) : selectorText;
      const inner = cssRules?.length ? restate(cssRules, selector ?? parent) : '';
      if (!selector)
        return inner && `${rule.cssText.slice(0, rule.cssText.indexOf('{'))}{${inner}}`;
      if (!/::part\(|searchable-table/.test(selector) || selector.includes('data-ue-'))
        return inner;
      // Of a rule for the element itself, only the custom properties are meant for the controls.
      const custom = [...style]
        .filter((name) => name.startsWith('--'))
        .map((name) => `${name}:${style.getPropertyValue(name)}`);
      const declarations = selector.includes('::part(') ? style.cssText : custom.join(';');
      return (declarations && `${selectorsFor(selector)}{${declarations}}`) + inner;
    })
    .join('');
}

/** Set when a sheet could not be read, as one from another origin can't. */
let hasUnreadSheet = false;

function restateSheet(sheet: CSSStyleSheet | null): string {
  try {
    const text = sheet && !sheet.disabled ? restate(sheet.cssRules) : '';
    return text && sheet!.media.length > 0 ? `@media ${sheet!.media.mediaText}{${text}}` : text;
  } catch {
    hasUnreadSheet = true;
    return '';
  }
}

/** Learns what unread sheets do to each part at rest, by trying it in the element's own shadow root. */
function probe(host: Element): string {
  const root = shadowOf(host);
  const box = root.appendChild(create(host, 'div', { hidden: '' }));
  const rules = Object.entries(PARTS).flatMap(([tag, names]) =>
    names.split(' ').map((part) => {
      const [named, twin] = [part, 'none'].map((name) =>
        windowOf(host).getComputedStyle(
          box.appendChild(create(host, tag as 'div', { part: name })),
        ),
      );
      const changed = [...named].filter(
        (name) => named.getPropertyValue(name) !== twin.getPropertyValue(name),
      );
      return changed[0]
        ? `:where(${HOLDER})::part(${part}){${changed.map((name) => `${name}:${named.getPropertyValue(name)}`).join(';')}}`
        : '';
    }),
  );
  box.remove();
  return rules.join('');
}

/** Keeps the page's rules applied to the holders in a root, also as style sheets come and go. */
export function followPartRules(host: Element, signal: AbortSignal): void {
  const root = rootOf(host);
  let withdraw: (() => void) | undefined;
  const update = (): void => {
    hasUnreadSheet = false;
    const rules = [...root.styleSheets, ...root.adoptedStyleSheets].map(restateSheet).join('');
    const all = (hasUnreadSheet ? probe(host) : '') + rules;
    const before = withdraw;
    withdraw = all ? adoptStyles(root, all) : undefined;
    before?.();
  };
  // Both `link` and `style` elements fire this when their rules are ready.
  root.addEventListener(
    'load',
    ({ target }) => (target as Element).matches?.('link,style') && update(),
    { capture: true, signal },
  );
  signal.addEventListener('abort', () => withdraw?.());
  update();
}
