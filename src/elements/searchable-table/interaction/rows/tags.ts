// The values that a cell's markup sets apart from each other.
import { isHidden } from '../../../../table/cells/parts.js';
import { sampledLook } from '../../../../table/structure/looks.js';
import { isLeftOut } from '../../../../table/structure/pieces.js';
import { shownLines, shownText, shownValue } from '../../../../table/structure/shown-text.js';

/** The texts of a cell that is made of badges or list items alone. */
export function badgesIn(cell: Element): string[] | undefined {
  let parent = cell;
  while (parent.childElementCount === 1) parent = parent.firstElementChild!;
  const parts = [...parent.children].filter(
    (part) =>
      !isLeftOut(part) &&
      !isHidden(part) &&
      part.textContent!.trim() &&
      sampledLook(part) !== 'hidden',
  );
  const areAlike =
    parts.length > 1 && parts.every(({ localName }) => localName === parts[0].localName);
  // Word cuts one phrase into spans too, but gives them no class.
  const areItems =
    areAlike &&
    parts.every((part) =>
      part.matches('a,li,kbd,code,mark,[class]:not([class^=Spell],[class^=Gram])'),
    );
  const texts = areItems ? parts.map((part) => shownValue(part)) : [];
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
  if (areItems && letters(texts.join('')) === letters(shownText(cell))) return texts;
}

/** A cell's lines, if it has several. One in brackets, or after a hyphen or "&", goes on from the line above. */
export function linesIn(cell: Element): string[] | undefined {
  if (!cell.querySelector('br,p+p,div+div,li+li')) return;
  const lines = shownLines(cell)
    .join('\n')
    .replace(/\n(?=[(（&])|(?<=[-&:])\n/g, ' ')
    .split('\n')
    .map((line) => line.replace(/^[-–•·] |[,;]$/g, ''));
  if (lines.length > 1) return lines;
}
