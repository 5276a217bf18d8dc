// An adopted rule outranks every cascade layer of the page's, and a new layer would come last and do the same.
// Only a rule inside the page's first layer yields to the others, such as the one with Tailwind's `hidden`.

/** Tailwind's and others' name for an early layer. It serves where a sheet can't be read, or has yet to load. */
const USUAL_LAYER = 'base';

// Every wide table asks, and a theme may have thousands of rules.
const known = /* @__PURE__ */ new WeakMap<CSSStyleSheet, string | undefined>();

// `instanceof` would fail for a rule from another window.
type AnyRule = Partial<CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule>;

function firstLayerAmong(rules: CSSRuleList): string | undefined {
  for (const rule of rules as Iterable<AnyRule>) {
    const isBlock = rule.name && rule.cssRules && !('appendRule' in rule);
    if (isBlock) return [rule.name, firstLayerAmong(rule.cssRules!)].filter(Boolean).join('.');
    const name =
      rule.nameList?.[0] || rule.layerName || (rule.styleSheet && firstLayerIn(rule.styleSheet));
    if (name) return name;
  }
}

function firstLayerIn(sheet: CSSStyleSheet): string | undefined {
  try {
    if (!known.has(sheet)) known.set(sheet, firstLayerAmong(sheet.cssRules));
  } catch {
    // The sheet is from another origin.
  }
  return known.get(sheet);
}

/** The name of the page's weakest cascade layer. Its sheets are only read. */
export const firstLayerOf = (root: Document | ShadowRoot): string =>
  [...root.styleSheets, ...root.adoptedStyleSheets].map(firstLayerIn).find(Boolean) ?? USUAL_LAYER;
