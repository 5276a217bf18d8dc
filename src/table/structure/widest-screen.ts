// A cell says the same at every width: what it shows on the widest screen. This only reads the page's rules.
import { rootOf } from '../../toolkit/nodes/tree.js';

interface DisplayRule {
  selector: string;
  hides: boolean;
  isImportant: boolean;
  /** The widths at which it applies. */
  at: 'all' | 'wide' | 'narrow';
}

/** The rules that set `display`, and a selector for the elements whose display depends on the width. */
interface DisplayRules {
  rules: DisplayRule[];
  responsive: string;
}

const UPPER_LIMIT = /max-(?:device-)?width|width\s*<|>=?\s*width/;

function widthsOf(condition: string, outer: DisplayRule['at']): DisplayRule['at'] {
  if (outer === 'narrow' || !condition.includes('width')) return outer;
  return UPPER_LIMIT.test(condition) !== /^not\b/.test(condition) ? 'narrow' : 'wide';
}

function rulesIn(
  parent: CSSStyleSheet | CSSRule,
  at: DisplayRule['at'],
  outer = '',
): DisplayRule[] {
  return [...((parent as CSSGroupingRule).cssRules ?? [])].flatMap((rule) => {
    const {
      selectorText,
      style,
      conditionText = '',
      styleSheet,
    } = rule as CSSStyleRule & CSSMediaRule & CSSImportRule;
    if (styleSheet) return rulesOfSheet(styleSheet);
    if (/^(?:only )?print/.test(conditionText)) return [];
    const selector = selectorText?.replaceAll('&', `:is(${outer})`) ?? outer;
    const own = selector &&
      style?.display && {
        selector,
        hides: style.display === 'none',
        isImportant: !!style.getPropertyPriority('display'),
        at,
      };
    return [own || [], rulesIn(rule, widthsOf(conditionText, at), selector)].flat();
  });
}

function rulesOfSheet(sheet: CSSStyleSheet): DisplayRule[] {
  try {
    const { mediaText } = sheet.media;
    return sheet.disabled || mediaText === 'print'
      ? []
      : rulesIn(sheet, widthsOf(mediaText, 'all'));
  } catch {
    // A sheet from another origin can't be read.
    return [];
  }
}

const known = /* @__PURE__ */ new WeakMap<Node, DisplayRules & { sheets: CSSStyleSheet[] }>();

function displayRulesOf(root: Document | ShadowRoot): DisplayRules {
  const sheets = [...(root.styleSheets ?? [])];
  const before = known.get(root);
  if (
    before?.sheets.length === sheets.length &&
    before.sheets.every((sheet, i) => sheet === sheets[i])
  )
    return before;
  const rules = sheets.flatMap(rulesOfSheet);
  const responsive = rules.filter(({ at }) => at !== 'all').map(({ selector }) => selector);
  return known.set(root, { sheets, rules, responsive: `:is(${responsive})` }).get(root)!;
}

/** Whether the widest screen hides an element. Nothing, if every width is alike in that. Of two rules, the later wins. */
export function isHiddenWhenWide(element: Element): boolean | undefined {
  const { rules, responsive } = displayRulesOf(rootOf(element));
  if (!element.matches(responsive)) return;
  const matching = rules.filter(({ selector }) => element.matches(`:is(${selector})`));
  const atWide = matching.filter(({ at }) => at !== 'narrow');
  // A rule for phones may only stack what something else hides or shows.
  if (!matching.some(({ hides }) => hides)) return;
  return (atWide.findLast(({ isImportant }) => isImportant) ?? atWide.at(-1))?.hides ?? false;
}
