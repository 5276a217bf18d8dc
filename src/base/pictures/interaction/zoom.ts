// Where a picture lies in the area that shows it. Points are measured from the middle of the area.
import type { Point, Size } from '../../../toolkit/geometry/measure.js';

/** The place of the picture's middle, and its size as a multiple of the fitted size. */
export interface Zoom extends Point {
  scale: number;
}

export interface Bounds {
  area: Size;
  fitted: Size;
  maxScale: number;
}

export const FITTED: Zoom = { x: 0, y: 0, scale: 1 };

const clamp = (value: number, least: number, most: number): number =>
  Math.max(least, Math.min(value, most));

/** The largest size in a picture's shape that the area holds, up to `maxScale` times its own. */
export function fit(picture: Size, area: Size, maxScale: number): Size {
  const scale = Math.min(area.width / picture.width, area.height / picture.height, maxScale);
  return { width: picture.width * scale, height: picture.height * scale };
}

/** Heights over widths: past that of an upright photograph, and past that of a phone's screen. */
const TALL = 1.55;
const VERY_TALL = 2.5;

/** Whether a picture is read by scrolling, as a long screenshot is, since it would be too narrow as a whole. */
export function needsScrolling(
  picture: Size,
  whole: Size,
  pageWidth: number,
  fillsScreen?: boolean,
): boolean {
  const shape = picture.height / picture.width;
  return (shape > VERY_TALL && !!fillsScreen) || (shape > TALL && whole.width < pageWidth);
}

/** Moves the picture, but no further than brings its edge to the area's. */
export function pan(zoom: Zoom, by: Point, { area, fitted, maxScale }: Bounds): Zoom {
  const scale = clamp(zoom.scale, 1, maxScale);
  const within = (offset: number, side: keyof Size): number => {
    const overhang = Math.max(0, (fitted[side] * scale - area[side]) / 2);
    return clamp(offset, -overhang, overhang);
  };
  return { x: within(zoom.x + by.x, 'width'), y: within(zoom.y + by.y, 'height'), scale };
}

/** Changes the scale, and keeps what is at `point` there as far as the edges allow. */
export function zoomAbout(zoom: Zoom, wanted: number, point: Point, bounds: Bounds): Zoom {
  const scale = clamp(wanted, 1, bounds.maxScale);
  const growth = scale / zoom.scale - 1;
  const by = { x: (zoom.x - point.x) * growth, y: (zoom.y - point.y) * growth };
  return pan({ ...zoom, scale }, by, bounds);
}
