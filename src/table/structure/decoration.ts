// Parts of a cell that dress its value up.

/** `textBefore` is what the cell has said so far. */
export type DecorationTest = (element: Element, textBefore: string) => boolean;

const ICON = '[aria-hidden=true i],[role=img],[class*=material-icons],[class*=material-symbols]';
export const FOR_SCREEN_READERS =
  '[class*=sr-only],[class*=visually-hidden],[class*=visuallyhidden],[class*=screen-reader],.show-for-sr';
const BUTTON = 'button,[role=button],a[class*=btn],a[class*=button]';
const BADGE = 'sup,[class*=badge],[class*=pill]';

const isIcon = (element: Element): boolean =>
  element.matches(ICON) && !/^[-−]$/.test(element.textContent!);

/** The text that follows an element in its parent, or the start of it. */
function textAfter(element: Element): string {
  let node = element.nextSibling;
  while (node && !node.textContent!.trim()) node = node.nextSibling;
  return node?.textContent ?? '';
}

/** A button behind the value, or a badge in front of a figure. */
function isTrimming(element: Element, textBefore: string): boolean {
  if (/[\p{L}\p{N}]/u.test(textBefore)) return element.matches(BUTTON);
  const isBadge = element.matches(BADGE) && !/^\s*[-−]\s*$/.test(element.textContent!);
  return isBadge && /^\s*[-+−]?\p{Sc}?\p{N}/u.test(textAfter(element));
}

const TESTS: DecorationTest[] = [
  (element, before) =>
    isIcon(element) || element.matches(FOR_SCREEN_READERS) || isTrimming(element, before),
  // "1.2K" may be hidden from screen readers, who get "1,200".
  (element, before) => isIcon(element) || isTrimming(element, before),
  () => false,
];

/** Ways to read a cell, from the one that leaves out most to the one that leaves out nothing. */
export const decorationTests = (cell: Element): (DecorationTest | undefined)[] =>
  cell.querySelector(`${ICON},${FOR_SCREEN_READERS},${BUTTON},${BADGE}`) ? TESTS : [undefined];
