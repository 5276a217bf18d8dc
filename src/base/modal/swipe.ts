import type { Point } from '../../toolkit/geometry/measure.js';

export type Swipe = 'left' | 'right' | 'down';

const SWIPE_PIXELS = 50;

export const isSideways = ({ x, y }: Point): boolean => Math.abs(x) > Math.abs(y);

/** What a finger's whole stroke amounts to, if anything. */
export function swipeOf(stroke: Point): Swipe | undefined {
  if (!isSideways(stroke)) return stroke.y >= SWIPE_PIXELS ? 'down' : undefined;
  if (Math.abs(stroke.x) >= SWIPE_PIXELS) return stroke.x < 0 ? 'left' : 'right';
}
