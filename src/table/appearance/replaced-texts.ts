// Row numbers and live totals stand in for the author's text. Only a text node's data changes, so frameworks keep their nodes.
import { isText } from '../../toolkit/nodes/tree.js';
import { asciiDigits } from '../../values/digits.js';

/** Holds the text's place in its parent and the author's words, for whoever next enhances a snapshot. */
const NOTE = 'data-ue-text';
/** From a text's first digit to its last. */
const FIGURE = /\p{Nd}(?:.*\p{Nd})?/su;

/** A page that rewrites the same text of ours so often, with no longer pause between, means to keep its own. */
const MAX_REWRITES = 3;
const PAUSE_MS = 1000;

/** The text nodes in an element that hold more than white space. */
export const textNodesIn = (parent: Node): Text[] =>
  [...parent.childNodes].flatMap((node) => {
    if (!isText(node)) return textNodesIn(node);
    return node.data.trim() ? [node] : [];
  });

const digitsOf = (text: string): string => asciiDigits(text).replace(/\D/g, '');

interface Replacement {
  cell: Element;
  /** The element that has the note. */
  parent: Element;
  original: string;
  ours: string;
}

export class ReplacedTexts {
  readonly #replacements = new Map<Text, Replacement>();
  readonly #rewrites = new WeakMap<Element, { digits: string; count: number; time: number }>();

  /** Puts the author's words back in a snapshot. */
  static recover(table: HTMLTableElement): void {
    for (const parent of table.querySelectorAll(`[${NOTE}]`)) {
      const [, position, original] = /^(\d+) (.*)$/s.exec(parent.getAttribute(NOTE)!) ?? [];
      const node = parent.childNodes[+position];
      if (node && isText(node)) node.data = original;
      parent.removeAttribute(NOTE);
    }
  }

  originalOf(node: Text): string {
    return this.#replacements.get(node)?.original ?? node.data;
  }

  /** Says whether the text is on show. It is not where the page keeps putting its own back. */
  replace(node: Text, text: string): boolean {
    const [original, parent] = [this.originalOf(node), node.parentElement!];
    const cell = parent.closest('td,th')!;
    const rewrites = this.#rewrites.get(cell);
    const isRefused = rewrites?.digits === digitsOf(text) && rewrites.count >= MAX_REWRITES;
    if (text === original || isRefused) {
      this.restore(node);
      return text === original;
    }
    if (!this.#replacements.has(node))
      parent.setAttribute(NOTE, `${[...parent.childNodes].indexOf(node)} ${original}`);
    this.#replacements.set(node, { cell, parent, original, ours: text });
    if (node.data !== text) node.data = text;
    return true;
  }

  /** Gives the author's text back, unless the page has written a new one. */
  restore(node: Text): void {
    const replacement = this.#replacements.get(node);
    if (!replacement) return;
    const { cell, parent, original, ours } = replacement;
    this.#replacements.delete(node);
    parent.removeAttribute(NOTE);
    if (node.data !== ours || !cell.contains(node)) return this.#takeRewrite(replacement);
    node.data = original;
    // Only a blank cell's number has no words behind it.
    if (!original) node.remove();
  }

  restoreAll(): void {
    for (const node of this.#replacements.keys()) this.restore(node);
  }

  /** The page's new text is the truth. But a translator has only reworded ours, so there the author's figure goes back in. */
  #takeRewrite({ cell, original, ours }: Replacement): void {
    const [digits, time] = [digitsOf(ours), performance.now()];
    const before = this.#rewrites.get(cell);
    const isAgain = before?.digits === digits && time - before.time < PAUSE_MS;
    this.#rewrites.set(cell, { digits, time, count: isAgain ? before.count + 1 : 1 });
    const reworded = digits && textNodesIn(cell).find(({ data }) => digitsOf(data) === digits);
    if (!reworded) return;
    const figure = FIGURE.exec(original)?.[0] ?? '';
    const isSignAlike = /[-−(]/.test(original) === /[-−(]/.test(ours);
    reworded.data = isSignAlike ? reworded.data.replace(FIGURE, () => figure) : original;
  }
}
