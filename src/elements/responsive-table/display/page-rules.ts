// What the page's style sheets say, as far as they can be read. They are never changed.

/** Tailwind's and others' name for an early layer. It serves where a sheet can't be read, or has yet to load. */
const USUAL_LAYER = 'base';

// `instanceof` would fail for a rule from another window.
type AnyRule = Partial<CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule & CSSStyleRule>;

const sheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] => [
  ...root.styleSheets,
  ...root.adoptedStyleSheets,
];

/** Caches what `read` finds in a sheet until that gains or loses a rule, since a theme may have thousands. */
function perSheet<Result>(
  read: (rules: CSSRuleList) => Result,
): (sheet: CSSStyleSheet) => Result | undefined {
  const known = new WeakMap<CSSStyleSheet, { length: number; result: Result }>();
  return (sheet) => {
    try {
      const { cssRules: rules } = sheet;
      if (known.get(sheet)?.length !== rules.length)
        known.set(sheet, { length: rules.length, result: read(rules) });
    } catch {
      // The sheet is from another origin.
    }
    return known.get(sheet)?.result;
  };
}

function firstLayerAmong(rules: CSSRuleList): string | undefined {
  for (const rule of rules as Iterable<AnyRule>) {
    const isBlock = rule.name && rule.cssRules && !('appendRule' in rule);
    if (isBlock) return [rule.name, firstLayerAmong(rule.cssRules!)].filter(Boolean).join('.');
    const name =
      rule.nameList?.[0] || rule.layerName || (rule.styleSheet && firstLayerIn(rule.styleSheet));
    if (name) return name;
  }
}

const firstLayerIn = /* @__PURE__ */ perSheet(firstLayerAmong);

/** The name of the page's weakest cascade layer. */
export const firstLayerOf = (root: Document | ShadowRoot): string =>
  sheetsOf(root).map(firstLayerIn).find(Boolean) ?? USUAL_LAYER;

function hidingSelectorsAmong(rules: CSSRuleList, parent = ':root'): string[] {
  return [...(rules as Iterable<AnyRule>)].flatMap((rule) => {
    if (rule.styleSheet) return hidingSelectorsIn(rule.styleSheet) ?? [];
    const selector = rule.selectorText?.replaceAll(/(?<!\\)&/g, () => `:is(${parent})`) ?? parent;
    const nested = rule.cssRules?.length ? hidingSelectorsAmong(rule.cssRules, selector) : [];
    return rule.style?.display === 'none' ? [selector, ...nested] : nested;
  });
}

const hidingSelectorsIn = /* @__PURE__ */ perSheet(hidingSelectorsAmong);

/** Matches whatever some rule may hide. It takes no account of media queries, or of which rule wins. */
export const hidingSelectorOf = (root: Document | ShadowRoot): string =>
  `:is(${sheetsOf(root).flatMap((sheet) => hidingSelectorsIn(sheet) ?? [])})`;
