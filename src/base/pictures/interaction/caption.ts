import { create, isElement, windowOf } from '../../../toolkit/nodes/tree.js';
import { SPOKEN_ONLY } from '../../element/added.js';
import { languageOf } from '../../element/language.js';
import { backdropOf } from '../../floating/backdrop.js';
import { addDefinitions, copyOf, type Looks } from './copy.js';

// As HTML, WordPress, Docutils, Asciidoctor and MediaWiki write them.
const FIGURE = 'figure,.wp-caption,.gallery-item,.figure,.imageblock,.thumbinner';
const CAPTION = 'figcaption,.wp-caption-text,.caption,.imageblock>.title,.thumbcaption';
/** KaTeX and MathJax draw with the page's style sheets, and keep MathML beside that for screen readers. */
const FORMULA = '.katex,mjx-container,.MathJax,.mwe-math-element';

/** What gives words their meaning, such as a raised or stacked figure. Colours and sizes are the dialog's. */
const LOOKS: Looks = {
  inherited: ['font-style', 'font-weight'],
  others: [
    'display',
    'flex-direction',
    'vertical-align',
    'border-block-style',
    'border-block-width',
  ],
};
const NO_LOOKS: Looks = { inherited: [], others: [] };

/** The caption of the figure that an element is in, unless the element is in that caption. */
export function captionOf(element: Element): Element | undefined {
  const figure = element.parentElement?.closest(FIGURE);
  if (!figure) return;
  const caption = figure.querySelector(`:scope>:is(${CAPTION})`);
  // Bootstrap and Quarto put the class on what is inside a figure too.
  if (!caption) return figure.matches('figure') ? undefined : captionOf(figure);
  return caption.contains(element) ? undefined : caption;
}

function adjust(copy: HTMLElement, original: Element): Element {
  const formula = original.matches(FORMULA) ? original.querySelector('math') : original;
  if (formula?.matches('math,svg')) {
    const plain = copyOf(formula, NO_LOOKS);
    addDefinitions(plain, formula, NO_LOOKS);
    return plain;
  }
  const { position, width, height } = windowOf(original).getComputedStyle(original);
  if (position === 'absolute' && parseFloat(width) <= 1) copy.style.cssText = SPOKEN_ONLY;
  if (original.matches('img'))
    Object.assign(copy.style, { width, height, background: backdropOf(original) });
  return copy;
}

/** A caption's words, with its links, emphasis and formulas. */
export const copyCaption = (caption: Element): Element =>
  create(
    caption,
    'div',
    { lang: languageOf(caption) },
    ...copyOf(caption, LOOKS, adjust).childNodes,
  );

const SIGNS: Record<string, string> = { mfrac: '/', msup: '^', msub: '_' };

function textIn(node: Node): string {
  if (!isElement(node)) return node.textContent!;
  const display = (node as HTMLElement).style?.display;
  if (display === 'none' || node.matches('annotation,annotation-xml')) return '';
  const sign = SIGNS[node.localName];
  const text = [...(sign ? node.children : node.childNodes)].map(textIn).join(sign ?? '');
  return display === 'block' || node.matches('br') ? ` ${text} ` : text;
}

/** A caption's copy as one line of plain text, in which a half is still 1/2. */
export const captionText = (copy: Element): string => textIn(copy).replace(/\s+/g, ' ').trim();
