// A heading or a total's label is wider than the sticky columns. Padding confines its text to the part that stays in view.
import type { Cell } from '../../../table/cells/parts.js';
import { windowOf } from '../../../toolkit/nodes/tree.js';
import type { Ruler } from './geometry.js';

export interface Pin {
  /** How far from the table's edge it stops. */
  offset: number;
  /** How much of it stays in view, and how much doesn't. */
  kept: number;
  spare: number;
  /** The theme's own. */
  padding: [start: number, end: number];
}

/** What can't be made narrower than it is. */
export const RIGID = 'table,pre,img,video,iframe,canvas';

/** It keeps at least `least` pixels in view, and at most `most`. Reads layout. */
export function measurePin(
  cell: Cell,
  { extentOf }: Ruler,
  { offset, least, most }: { offset: number; least: number; most: number },
): Pin {
  const style = windowOf(cell).getComputedStyle(cell);
  const [before, after] = [style.paddingInlineStart, style.paddingInlineEnd].map(parseFloat);
  const range = cell.ownerDocument.createRange();
  range.selectNodeContents(cell);
  const [own, text] = [extentOf(cell), extentOf(range)];
  const wanted = Math.ceil(text.end - text.start + before + after) + 4;
  const width = own.end - own.start;
  const kept = Math.min(width, Math.max(least, Math.min(wanted, most)));
  return { offset, kept, spare: Math.floor(width - kept), padding: [before, after] };
}

/** The padding that moves the text `shift` pixels along its cell. */
export const paddingFor = ({ padding: [before, after], spare }: Pin, shift: number): Keyframe => ({
  '--ue-padding': `${before + shift}px ${after + spare - shift}px`,
});
