// A caption's copy. Everything inside it has all the styles that it has on the page. Only its own box and font are ours.
import { create, isElement, styleOf } from '../../../toolkit/nodes/tree.js';
import { languageOf } from '../../element/language.js';
import { backdropOf } from '../../floating/backdrop.js';
import { rgbaOf } from '../../floating/colors.js';
import { addDefinitions, copyOf, type Looks } from './copy.js';
import { generatedNodes } from './generated.js';

/** KaTeX and MathJax draw with hundreds of boxes, and keep MathML beside those for screen readers. */
const FORMULA = '.katex,mjx-container,.MathJax,.mwe-math-element';
/** Sphinx shows this ¶ while the pointer is on the figure, as it is at a click. */
const PERMALINK = '.headerlink';
const NO_LOOKS: Looks = { inherited: [], others: [] };

/** These say how it behaves, and not how it looks. */
const BEHAVIOUR =
  /^(?:--|animation|transition|outline|cursor|pointer-events|interactivity|counter-|content$|(?:-webkit-)?user-select|view-transition)/;
/** A browser gives these in pixels, as they came out in the page's width. */
const SIZE = /^(?:(?:min-|max-)?(?:width|height|(?:inline|block)-size)|grid-template)/;
/** How far a colour's channels are apart before it is more than a grey. */
const LEAST_SATURATION = 48;

const PSEUDOS = ['::before', '::after'];
const generates = ({ content, display }: CSSStyleDeclaration): boolean =>
  !/^(?:none|normal|)$/.test(content) && display !== 'none';

function isUnseen(style: CSSStyleDeclaration, parent: CSSStyleDeclaration): boolean {
  const isInvisible = style.visibility !== 'visible' && parent.visibility === 'visible';
  return style.display === 'none' || style.opacity === '0' || isInvisible;
}

/** Whether a colour in a caption may mean something, as in a chart's key. It then needs the page's ground behind it. */
function usesColor(caption: Element): boolean {
  const isColored = (color: string): boolean => {
    if (color === styleOf(caption).color) return false;
    const channels = rgbaOf(color).slice(0, 3);
    return Math.max(...channels) - Math.min(...channels) >= LEAST_SATURATION;
  };
  const isPainted = (style: CSSStyleDeclaration): boolean =>
    rgbaOf(style.backgroundColor)[3] > 0 ||
    style.backgroundImage !== 'none' ||
    parseFloat(style.borderTopWidth) > 0 ||
    isColored(style.color);
  const hasOwnPaint = ({ fill, stroke, color }: CSSStyleDeclaration): boolean =>
    [fill, stroke].some((paint) => !['none', 'currentcolor', color].includes(paint));
  return [...caption.querySelectorAll(':not(a,a *,math *)')].some((element) => {
    if (!element.getClientRects()[0]) return false;
    if (element.matches('svg :empty')) return hasOwnPaint(styleOf(element));
    const pseudos = PSEUDOS.map((pseudo) => styleOf(element, pseudo)).filter(generates);
    return [styleOf(element), ...pseudos].some(isPainted);
  });
}

class CaptionCopier {
  readonly #keepsColors: boolean;
  readonly #caption: Element;

  constructor(caption: Element) {
    this.#caption = caption;
    this.#keepsColors = usesColor(caption);
  }

  copy(): Element {
    const caption = this.#caption;
    const { childNodes } = copyOf(caption, NO_LOOKS, (copy, original) =>
      this.#adjust(copy, original),
    );
    // Its children inherit from a box with no margins or padding of ours.
    const inner = create(caption, 'div', {}, ...childNodes);
    const { color, direction, display, flexDirection, alignItems, whiteSpace } = styleOf(caption);
    const root = create(caption, 'div', { lang: languageOf(caption), dir: direction }, inner);
    if (whiteSpace.startsWith('pre')) inner.style.whiteSpace = 'pre-line';
    if (display.includes('flex'))
      Object.assign(inner.style, {
        display: 'flex',
        flexFlow: `${flexDirection} wrap`,
        alignItems,
        columnGap: '0.75em',
      });
    if (this.#keepsColors) {
      root.className = 'on-paper';
      Object.assign(root.style, { color, background: backdropOf(caption) });
    }
    return root;
  }

  #adjust(copy: HTMLElement, original: Element): Element {
    const style = styleOf(original);
    const formula = original.matches(FORMULA) ? original.querySelector('math') : original;
    if (original.matches(`:is(${FORMULA},math) *`)) return copy;
    if (original !== this.#caption) {
      const parent = styleOf(original.parentElement!);
      if (isUnseen(style, parent) || original.matches(PERMALINK))
        return create(original, 'span', { hidden: '' });
      if (formula?.matches('math')) return copyOf(formula, NO_LOOKS);
      this.#restyle(copy, style, parent);
    }
    if (original.matches('a[href]') && !this.#keepsColors)
      copy.style.textDecorationLine = 'underline';
    if (original.matches('img')) copy.style.background = backdropOf(original);
    if (original.matches('svg')) addDefinitions(copy, original, NO_LOOKS);
    // A quotation draws its marks by itself.
    if (!original.matches('q')) {
      copy.prepend(...this.#generated(original, '::before'));
      copy.append(...this.#generated(original, '::after'));
    }
    return copy;
  }

  #generated(original: Element, pseudo: string): Element[] {
    const [style, parent] = [styleOf(original, pseudo), styleOf(original)];
    if (!generates(style) || isUnseen(style, parent)) return [];
    const nodes = generatedNodes(original, style.content);
    const copy = create(original, 'span', {}, ...nodes);
    // An empty one on the caption itself is its tint or its rule.
    if (original === this.#caption && !nodes.some(Boolean)) return [];
    this.#restyle(copy, style, parent);
    return [copy];
  }

  #restyle(copy: HTMLElement, style: CSSStyleDeclaration, parent: CSSStyleDeclaration): void {
    const isOutOfFlow = /absolute|fixed/.test(style.position);
    const isSpokenOnly =
      isOutOfFlow && (parseFloat(style.width) <= 1 || parseFloat(style.left) < -900);
    const flows = !!copy.textContent!.trim() && !isSpokenOnly && !copy.matches('svg,svg *');
    const { color } = style;
    for (const name of style) {
      if (BEHAVIOUR.test(name) || (flows && SIZE.test(name))) continue;
      const value = style.getPropertyValue(name);
      // What it shares with its parent goes on following the parent, and so our colour and font.
      const isShared =
        value === parent.getPropertyValue(name) && name !== 'display' && !SIZE.test(name);
      const isTextColor = value === color && name !== 'color';
      copy.style.setProperty(name, isTextColor ? 'currentcolor' : isShared ? 'inherit' : value);
    }
    copy.style.fontSize = `${parseFloat(style.fontSize) / parseFloat(parent.fontSize)}em`;
    if (!this.#keepsColors) {
      copy.style.color = 'inherit';
      if (flows) copy.style.background = 'none';
    }
    // A credit that stood apart in a corner gets a line of its own.
    if (flows && (isOutOfFlow || style.float !== 'none'))
      Object.assign(copy.style, { position: 'static', float: 'none', transform: 'none' });
  }
}

export const copyCaption = (caption: Element): Element => new CaptionCopier(caption).copy();

const SIGNS: Record<string, string> = { mfrac: '/', msup: '^', msub: '_' };
/** The letters of icon fonts. */
const PRIVATE = /\p{Co}/gu;

function textIn(node: Node): string {
  if (!isElement(node)) return node.textContent!.replace(PRIVATE, '');
  if (node.matches('annotation,annotation-xml')) return '';
  const sign = SIGNS[node.localName];
  const text = [...(sign ? node.children : node.childNodes)].map(textIn).join(sign ?? '');
  if (node.matches('sup') && /^[-−+]?\d+$/.test(text)) return [...text].map(raised).join('');
  const isBlock = /^(?:block|flex|grid|list-item|table)/.test((node as HTMLElement).style?.display);
  return isBlock || node.matches('br') ? ` ${text} ` : text;
}

const raised = (sign: string): string => '⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻'['0123456789+-−'.indexOf(sign)];

/** A caption's copy as one line of plain text, in which a half is still 1/2 and a power is still raised. */
export const captionText = (copy: Element): string => textIn(copy).replace(/\s+/g, ' ').trim();
