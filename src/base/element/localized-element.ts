import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Messages } from '../../locales/messages.js';
import { fillBlanks } from './blanks.js';
import { addMessages, findMessage } from './catalogue.js';
import { Enhancer } from './enhancer.js';
import { languageOf } from './language.js';
import { warn } from './warn.js';

// So that strings which arrive late reach the elements that are already at work.
const connected = /* @__PURE__ */ new Set<Enhancer>();

/** An element with strings of its own, all of which can be replaced. */
export class LocalizedElement<Key extends keyof Messages> extends Enhancer {
  static override properties: PropertyDeclarations = { messages: {} };

  /** Sets this element's strings for content in `language`. */
  static addMessages(language: string, messages: Partial<Messages>): void {
    addMessages(language, messages);
    for (const element of connected) element.requestUpdate();
  }

  /**
   * Replaces this element's strings: an object, or JSON in the attribute.
   * @attr
   */
  declare messages?: Partial<Record<Key, string>> | string | null;

  readonly #english: Record<Key, string>;

  constructor(english: Record<Key, string>) {
    super();
    this.#english = english;
    this.addController({
      hostConnected: () => connected.add(this),
      hostDisconnected: () => connected.delete(this),
    });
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
      warn(this, `messages is not JSON. Write it as messages='{"key": "text"}'.`);
    }
    const text = `${own?.[key] || findMessage(key, languageOf(context)) || this.#english[key]}`;
    return fillBlanks(text, blanks);
  }
}
