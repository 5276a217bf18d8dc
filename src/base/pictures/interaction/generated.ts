// The words and signs that a style sheet puts before and after an element.
import { create, rootOf, styleOf } from '../../../toolkit/nodes/tree.js';

const STRING = '"(?:\\\\.|[^"\\\\])*"';
const TOKEN = new RegExp(`${STRING}|[\\w-]+(?:\\((?:${STRING}|[^)"])*\\))?|/`, 'g');

const unquoted = (text: string): string =>
  text
    .slice(1, -1)
    .replace(/\\(?:([\da-f]{1,6}) ?|(.))/gi, (_, code?: string, plain?: string) =>
      code ? String.fromCodePoint(parseInt(code, 16)) : plain!,
    );

/** No property gives a counter's value, so this counts along the page as far as `element`. */
function countAt(element: Element, name: string): number {
  const numberIn = (declaration: string): number | undefined => {
    const words = declaration.split(' ');
    return words.includes(name) ? +words[words.indexOf(name) + 1] : undefined;
  };
  let count = 0;
  for (const each of rootOf(element).querySelectorAll(':not(head *,svg *)')) {
    if (each.checkVisibility?.() === false) continue;
    const before = styleOf(each, '::before');
    for (const style of [styleOf(each), ...(before.content === 'none' ? [] : [before])]) {
      count = (numberIn(style.counterReset) ?? count) + (numberIn(style.counterIncrement) ?? 0);
      count = numberIn(style.counterSet ?? '') ?? count;
    }
    if (each === element) break;
  }
  return count;
}

/** What a computed `content` shows. A picture, a quotation mark or a numeral in letters is left for CSS to draw. */
export function generatedNodes(element: Element, content: string): (Node | string)[] {
  const tokens: string[] = content.match(TOKEN) ?? [];
  // Words for screen readers may follow a slash.
  const shown = tokens.includes('/') ? tokens.slice(0, tokens.indexOf('/')) : tokens;
  return shown.map((token) => {
    if (token.startsWith('"')) return unquoted(token);
    const [, counter, attribute] = /^(?:counters?\(([\w-]+)|attr\(([\w-]+))/.exec(token) ?? [];
    if (attribute) return element.getAttribute(attribute) ?? '';
    if (token === `counter(${counter})`) return `${countAt(element, counter)}`;
    const drawn = create(element, 'span', { class: 'generated' });
    drawn.style.setProperty('--ue-content', token);
    if (counter) drawn.style.counterReset = `${counter} ${countAt(element, counter)}`;
    return drawn;
  });
}
