// Row numbers and live totals stand in for the author's text. Only a text node's data changes, so frameworks keep their nodes.
import { isText } from '../../toolkit/nodes/tree.js';

/** Holds the text's place in its parent and the author's words, for whoever next enhances a snapshot. */
const NOTE = 'data-ue-text';

/** The text nodes in an element that hold more than white space. */
export const textNodesIn = (parent: Node): Text[] =>
  [...parent.childNodes].flatMap((node) => {
    if (!isText(node)) return textNodesIn(node);
    return node.data.trim() ? [node] : [];
  });

export class ReplacedTexts {
  readonly #originals = new Map<Text, string>();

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
    return this.#originals.get(node) ?? node.data;
  }

  replace(node: Text, text: string): void {
    if (text === this.originalOf(node)) return this.restore(node);
    if (!this.#originals.has(node)) {
      this.#originals.set(node, node.data);
      const parent = node.parentElement!;
      parent.setAttribute(NOTE, `${[...parent.childNodes].indexOf(node)} ${node.data}`);
    }
    if (node.data !== text) node.data = text;
  }

  restore(node: Text): void {
    const original = this.#originals.get(node);
    if (original === undefined) return;
    node.data = original;
    this.#forget(node);
    // Only a blank cell's number has no words behind it.
    if (!original) node.remove();
  }

  /** Puts back every text but those that the author has rewritten in `edits`. */
  restoreAll(edits: MutationRecord[] = []): void {
    if (this.#originals.size === 0) return;
    for (const { type, target, removedNodes } of edits) {
      if (type === 'characterData') this.#forget(target as Text);
      if ([...removedNodes].some((node) => this.#originals.has(node as Text)))
        (target as Element).removeAttribute(NOTE);
    }
    for (const node of this.#originals.keys()) this.restore(node);
  }

  #forget(node: Text): void {
    if (this.#originals.delete(node)) node.parentElement?.removeAttribute(NOTE);
  }
}
