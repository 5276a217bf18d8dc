// What the page's style sheets say, as far as they can be read. They are never changed.

/** Tailwind's and others' name for an early layer. It serves where a sheet can't be read, or has yet to load. */
const USUAL_LAYER = 'base';

// `instanceof` would fail for a rule from another window.
type AnyRule = Partial<
  CSSLayerStatementRule & CSSLayerBlockRule & CSSImportRule & CSSMediaRule & CSSStyleRule
>;

const sheetsOf = (root: Document | ShadowRoot): CSSStyleSheet[] => [
  ...root.styleSheets,
  ...root.adoptedStyleSheets,
];

/** Caches what `read` finds in a sheet until that gains or loses a rule, since a theme may have thousands. */
function perSheet<Result>(
  read: (rules: CSSRuleList, sheet: CSSStyleSheet) => Result,
): (sheet: CSSStyleSheet) => Result | undefined {
  const known = new WeakMap<CSSStyleSheet, { length: number; result: Result }>();
  return (sheet) => {
    try {
      const { cssRules: rules } = sheet;
      if (known.get(sheet)?.length !== rules.length)
        known.set(sheet, { length: rules.length, result: read(rules, sheet) });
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

/** A rule that sets `display` on a screen. */
export interface DisplayRule {
  selector: string;
  hides: boolean;
  isImportant: boolean;
  /** The widths at which it applies. */
  at: 'all' | 'wide' | 'narrow';
}

const UPPER_LIMIT = /max-(?:device-)?width|width\s*<|>=?\s*width/;

function widthsOf(condition: string, outer: DisplayRule['at']): DisplayRule['at'] {
  if (outer === 'narrow' || !condition.includes('width')) return outer;
  return UPPER_LIMIT.test(condition) !== /^not\b/.test(condition) ? 'narrow' : 'wide';
}

const isForPrint = (condition: string): boolean => /^(?:only )?print$/.test(condition);

function displayRulesAmong(
  rules: CSSRuleList,
  at: DisplayRule['at'],
  parent = ':root',
): DisplayRule[] {
  return [...(rules as Iterable<AnyRule>)].flatMap((rule) => {
    const { styleSheet, style, cssRules, conditionText = '' } = rule;
    if (styleSheet) return displayRulesIn(styleSheet) ?? [];
    if (isForPrint(conditionText)) return [];
    const selector = rule.selectorText?.replaceAll(/(?<!\\)&/g, () => `:is(${parent})`) ?? parent;
    const nested = cssRules?.length
      ? displayRulesAmong(cssRules, widthsOf(conditionText, at), selector)
      : [];
    if (!style?.display) return nested;
    const isImportant = !!style.getPropertyPriority('display');
    return [{ selector, hides: style.display === 'none', isImportant, at }, ...nested];
  });
}

const displayRulesIn = /* @__PURE__ */ perSheet((rules, { media: { mediaText } }): DisplayRule[] =>
  isForPrint(mediaText) ? [] : displayRulesAmong(rules, widthsOf(mediaText, 'all')),
);

/** In the order of the page's sheets. */
export const displayRulesOf = (root: Document | ShadowRoot): DisplayRule[] =>
  sheetsOf(root).flatMap((sheet) => (sheet.disabled ? [] : (displayRulesIn(sheet) ?? [])));

/** Matches what any of the rules does. */
export const selectorOf = (rules: DisplayRule[]): string =>
  `:is(${rules.map(({ selector }) => selector)})`;

/** Matches whatever some rule may hide. It takes no account of widths, or of which rule wins. */
export const hidingSelectorOf = (root: Document | ShadowRoot): string =>
  selectorOf(displayRulesOf(root).filter(({ hides }) => hides));
