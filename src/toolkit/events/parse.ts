export type ModifierCall = [name: string, argument?: string];

/**
 * Splits `turbo:load:relay(a:not(.x)):once` into the event's name and its modifiers.
 * The name runs up to the first part that is a known modifier or has an argument.
 */
export function parseEvent(
  text: string,
  isModifier: (name: string) => unknown,
): [type: string, calls: ModifierCall[]] {
  const parts = [''];
  let depth = 0;
  // Escapes and quoted strings are single tokens, so that their brackets and colons don't count.
  for (const token of text.match(/\\.|"(\\.|[^"])*"?|'(\\.|[^'])*'?|./gs) ?? []) {
    if (token === '(') depth++;
    if (token === ')') depth--;
    if (token === ':' && !depth) parts.push('');
    else parts[parts.length - 1] += token;
  }

  let type = parts.shift()!;
  const calls: ModifierCall[] = [];
  for (const part of parts) {
    const [, name, argument] = /^([^()]*)(?:\((.*)\))?$/s.exec(part) ?? [];
    if (!depth && isModifier(name)) calls.push([name, argument?.trim()]);
    else if (name === part && !calls[0]) type += `:${part}`;
    else throw new SyntaxError(`listen: bad modifier :${part}`);
  }
  return [type, calls];
}
