// What the text of a `targets` selector says about it.

/** A selector's top-level alternatives, with what their brackets and quotes hold left out. */
function outlines(selector: string): string[] {
  let text = selector.replace(/\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'/g, 'x');
  text = text.replace(/\[\s*([\w-]+)[^\]]*\]/g, '[$1]');
  while (/\([^()]*\)/.test(text)) text = text.replace(/\([^()]*\)/g, '');
  return text.split(',').map((part) => part.trim());
}

/**
 * Whether a selector picks out elements by something that an author gave them, as `table.prices`
 * and `#results > table` do. `article table` and `[title]` are broad: they take whatever is there.
 */
export const isNarrow = (selector: string): boolean =>
  outlines(selector).every((outline) => {
    const compounds = outline.split(/\s*[>+~]\s*|\s+/);
    const isMarked = /[.#]|\[(?!title\]|href\])/.test(compounds.at(-1)!);
    const isChildOfId = /#[^\s>+~]+\s*>\s*[\w-]+$/.test(outline);
    return isMarked || isChildOfId;
  });

export const testedAttributes = (selector: string): string[] =>
  selector.match(/(?<=\[\s*)[\w-]+/g) ?? [];

/** Whether a change of `class` or `id` between two values could alter what a selector matches. */
export function dependsOn(
  selector: string,
  attribute: string,
  before: string[],
  after: string[],
): boolean {
  // An escaped name can't be found by its text.
  if (selector.includes('\\') || testedAttributes(selector).includes(attribute)) return true;
  const sign = attribute === 'id' ? '#' : '.';
  const changed = [...before, ...after].filter(
    (name) => before.includes(name) !== after.includes(name),
  );
  // Quirks mode ignores the case of names.
  return changed.some((name) => selector.toLowerCase().includes(sign + name.toLowerCase()));
}
