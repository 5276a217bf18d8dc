import type { Rect, Size } from './measure.js';

export type Side = 'top' | 'right' | 'bottom' | 'left';
export type Alignment = 'start' | 'center' | 'end';

export interface PlaceOptions {
  /** The preferred side of the anchor. Top by default. */
  side?: Side;
  /** Which edges line up along that side. Centre by default. */
  align?: Alignment;
  /** The gap between the anchor and the box. */
  offset?: number;
  /** Moves the box along the side, from the aligned edge inwards. */
  skid?: number;
  /** The gap to keep from the viewport's edges. */
  padding?: number;
  /** How near the box's corners the arrow may come. */
  arrowPadding?: number;
  /** Makes `start` the right-hand edge. */
  rtl?: boolean;
}

export interface Placement extends Rect {
  /** The side that was used. */
  side: Side;
  /** Where the arrow points from, measured along the box's edge from its left or top. */
  arrow: number;
}

const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

/** How much of the spare room lies before the box. */
const SHARES = { start: 0, center: 0.5, end: 1 };

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/**
 * Places a box beside an anchor and inside the viewport. It flips to the opposite side, or failing
 * that to another, and shifts along the side. Where no side has room, it takes the one that shows
 * most, and the result's `width` and `height` are the limits to apply.
 */
export function place(
  anchor: Rect,
  box: Size,
  viewport: Rect,
  options: PlaceOptions = {},
): Placement {
  const {
    side: preferred = 'top',
    align = 'center',
    offset = 0,
    skid = 0,
    padding = 0,
    arrowPadding = 0,
    rtl,
  } = options;

  const placeOn = (side: Side): Placement => {
    const isVertical = side === 'top' || side === 'bottom';
    const [main, depth, cross, length] = isVertical
      ? (['y', 'height', 'x', 'width'] as const)
      : (['x', 'width', 'y', 'height'] as const);
    const limits = (axis: 'x' | 'y', size: keyof Size): number[] => [
      viewport[axis] + padding,
      viewport[axis] + viewport[size] - padding,
    ];
    const placement = { side } as Placement;

    const [near, far] = limits(main, depth);
    const isBefore = side === 'top' || side === 'left';
    const edge = clamp(
      isBefore ? anchor[main] - offset : anchor[main] + anchor[depth] + offset,
      near,
      far,
    );
    placement[depth] = clamp(isBefore ? edge - near : far - edge, 0, box[depth]);
    placement[main] = isBefore ? edge - placement[depth] : edge;

    const [first, last] = limits(cross, length);
    const size = (placement[length] = clamp(last - first, 0, box[length]));
    const share = rtl && isVertical ? 1 - SHARES[align] : SHARES[align];
    const wanted = anchor[cross] + (anchor[length] - size) * share + (share === 1 ? -skid : skid);
    placement[cross] = clamp(wanted, first, last - size);

    const margin = Math.min(arrowPadding, size / 2);
    placement.arrow = clamp(
      anchor[cross] + anchor[length] / 2 - placement[cross],
      margin,
      size - margin,
    );
    return placement;
  };

  const area = ({ width, height }: Size): number => width * height;
  return [preferred, OPPOSITE[preferred], ...(Object.keys(OPPOSITE) as Side[])]
    .map(placeOn)
    .reduce((best, next) => (area(next) > area(best) ? next : best));
}
