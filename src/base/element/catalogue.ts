import type { Messages } from '../../locales/messages.js';

const catalogue = /* @__PURE__ */ new Map<string, Partial<Messages>>();

export function addMessages(language: string, messages: Partial<Messages>): void {
  const tag = language.toLowerCase();
  catalogue.set(tag, { ...catalogue.get(tag), ...messages });
}

/** The registered string for `zh-TW`, else `zh-Hant`, else `zh`, else `en`. */
export function findMessage(key: keyof Messages, tag: string): string | undefined {
  if (!catalogue.size) return;
  const { language, script } = new Intl.Locale(tag).maximize();
  return [tag, `${language}-${script}`, language, 'en']
    .map((candidate) => catalogue.get(candidate.toLowerCase())?.[key])
    .find(Boolean);
}
