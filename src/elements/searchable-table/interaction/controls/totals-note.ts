import { node, type Content } from '../../../../base/element/draw.js';
import type { ControlProps } from './props.js';

/** Says what the totals cover, on the side of the table where they are. Its line is there at rest too, so that nothing moves. */
export function totalsNote(
  { contents, totalsNote: note, message }: ControlProps,
  side: 'top' | 'bottom',
): Content {
  const { totalRows, structure } = contents;
  if (!totalRows[0] && !note) return;
  const leading = [...structure.sections.values()]
    .flat()
    .find(({ role }) => role === 'top' || role === 'data');
  const areOnTop =
    leading?.role === 'top' && totalRows.length === 1 && leading.rows[0] === totalRows[0];
  return areOnTop === (side === 'top') && node('p', { part: 'note' }, note && message(note));
}
