// What a link's own look says about it.
import { windowOf } from '../../../../toolkit/nodes/tree.js';
import { BLOCK, textBefore, wordsOf } from './extent.js';
import { linkLabelOf, type Anchor } from './links.js';

const LONGEST_MARK = 24;
const YEAR = /(?<!\d)(?:1[5-9]|20)\d\d(?!\d)/;

export function isRaised(link: Anchor): boolean {
  const raises = (element: Element | null): boolean =>
    !!element &&
    (element.localName === 'sup' ||
      windowOf(link).getComputedStyle(element).verticalAlign === 'super');
  return (
    /^[¹²³⁰⁴-⁹]/.test(linkLabelOf(link)) ||
    [link, link.parentElement, link.closest('sup'), ...link.querySelectorAll('*')].some(raises)
  );
}

/** The bracket that is open where a link stands, as in `[1, 2]`, or that it starts with. */
const bracketOf = (link: Anchor): string | undefined =>
  /^[[(〔［【（]/.exec(linkLabelOf(link))?.[0] ??
  /([[(〔［【（])[^[\]()〕］】）]{0,200}$/.exec(textBefore(link))?.[1];

/** The words of a link's block that are in no link. */
function proseAround(link: Anchor): string {
  const block = link.closest(BLOCK) ?? link;
  const linked = [...block.querySelectorAll('a[href]')].reduce(
    (sum, other) => sum + wordsOf(other).length,
    0,
  );
  return wordsOf(block).slice(linked);
}

/** Whether it is one of a row of links with no sentence around them, such as an index's letters or a manual's navigation line. */
export function isInRowOfLinks(link: Anchor): boolean {
  if (isRaised(link)) return false;
  const block = link.closest(BLOCK) ?? link;
  const labels = [...block.querySelectorAll('a[href]')].map(wordsOf);
  const letters = labels.filter((label) => /^\p{Lu}$/u.test(label));
  const isAlphabet =
    /^\p{L}$/u.test(wordsOf(link)) && letters.length > 2 && proseAround(link).length < 30;
  return isAlphabet || (!proseAround(link) && !block.matches('td,th'));
}

/**
 * How far a link looks like a reference. A `mark` is raised, in square brackets or a sign, and needs no more.
 * A `citation` is a number in round brackets, or has a year, and counts only among others like it.
 */
export function appearanceOf(link: Anchor): 'mark' | 'citation' | undefined {
  const label = linkLabelOf(link);
  const bracket = bracketOf(link);
  const isShort = label.length <= LONGEST_MARK;
  if (isShort && (isRaised(link) || /^[*†‡‖※]|^\(\w{1,3}\)$/.test(label))) return 'mark';
  // In brackets, a key has a digit or is in capitals. "[Index]" and "[Back to top]" are words.
  const isKey = /\p{N}|^\P{Ll}+$|^\P{L}*\p{L}{1,2}\P{L}*$|^\W*[ivx]+\W*$|\p{Ll}\p{Lu}/u.test(label);
  if (isShort && bracket && !/[(（]/.test(bracket)) return isKey ? 'mark' : 'citation';
  if ((bracket && /^\d{1,3}$/.test(label)) || YEAR.test(label)) return 'citation';
}
