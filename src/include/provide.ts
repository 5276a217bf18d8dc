import type { Messages } from '../locales/messages.js';
import { ELEMENTS } from './elements.js';

interface Translatable {
  addMessages?(language: string, messages: Messages): void;
}

/**
 * Hands a language's strings to each element, whenever that is defined. Going through the registry
 * lets a separate script do it, before or after the elements load, and with no global.
 */
export function provide(language: string, messages: Messages): Messages {
  for (const { tag } of typeof document === 'undefined' ? [] : ELEMENTS) {
    void customElements
      .whenDefined(tag)
      .then((element) => (element as Translatable).addMessages?.(language, messages));
  }
  return messages;
}
