// A row's background has hairline gaps between its cells, and those would pass behind the sticky text.
// A sticky cell with no background of its own hides them by inheriting its row's, which then follows any change.
import { windowOf } from '../../../toolkit/nodes/tree.js';
import { MARKS } from '../marks.js';

function paintOf(part: Element): 'none' | 'translucent' | 'opaque' {
  const { backgroundColor, backgroundImage } = windowOf(part).getComputedStyle(part);
  const alpha = Number(/(?:^rgba.*,|\/) ([\d.]+)\)$/.exec(backgroundColor)?.[1] ?? 1);
  if (alpha === 0) return backgroundImage === 'none' ? 'none' : 'opaque';
  return alpha < 1 ? 'translucent' : 'opaque';
}

/** Which of a sticky cell and its row get `background: inherit`. Not over a translucent parent, which would be painted twice. Reads styles. */
export const partsToBack = (cell: Element): Element[] =>
  [cell, cell.parentElement!].filter(
    (part) =>
      (part.hasAttribute(MARKS.backed) || paintOf(part) === 'none') &&
      paintOf(part.parentElement!) !== 'translucent',
  );
