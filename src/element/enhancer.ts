import { ReactiveElement, type PropertyDeclarations } from 'lit';
import { languageOf } from '../language/language.js';
import { addMessages, findMessage, type Messages } from '../language/messages.js';
import { warn } from './warn.js';

/** The elements that are serving a page, so that strings which arrive late reach them. */
export const activeHosts = /* @__PURE__ */ new Set<ReactiveElement>();

/** What the four elements have in common: `targets` and replaceable strings. */
export class Enhancer<Key extends keyof Messages = never> extends ReactiveElement {
  static override properties: PropertyDeclarations = { targets: {}, messages: {} };

  /** Sets the strings for content in `language`, on every element from the same script. */
  static addMessages(language: string, messages: Partial<Messages>): void {
    addMessages(language, messages);
    for (const host of activeHosts) host.requestUpdate();
  }

  /**
   * A selector. The element then serves its matches anywhere in the document or shadow root,
   * instead of its own descendants.
   * @attr
   */
  declare targets?: string | null;

  /**
   * Replaces this element's strings: an object, or JSON in the attribute.
   * @attr
   */
  declare messages?: Partial<Record<Key, string>> | string | null;

  readonly #english?: Record<Key, string>;

  constructor(english?: Record<Key, string>) {
    super();
    this.#english = english;
  }

  /**
   * A string in the language of `context`, with its blanks filled.
   * @internal
   */
  message(key: Key, context: Element, blanks: Record<string, string | number> = {}): string {
    let own = this.messages;
    try {
      if (typeof own === 'string') own = JSON.parse(own) as Record<Key, string>;
    } catch {
      own = null;
      warn(this, `messages is not JSON. Write it as messages='{"${key}": "…"}'.`);
    }
    const text = `${own?.[key] || findMessage(key, languageOf(context)) || this.#english![key]}`;
    return text.replace(
      /\{(column|number)\}/g,
      (blank, name: string) => `${blanks[name] ?? blank}`,
    );
  }

  // Attaching a shadow root makes the browser lay out the author's content again, so elements
  // attach one only if they have something to show in it.
  protected override createRenderRoot(): HTMLElement {
    return this;
  }
}
