import type { Rect, Size } from '../../toolkit/geometry/measure.js';

export const OVERFLOWS = ['scroll', 'resize', 'both'] as const;

export interface WindowOptions {
  width?: number;
  height?: number;
  maxWidth?: number;
  maxHeight?: number;
  overflow?: (typeof OVERFLOWS)[number];
}

const DEFAULT = { width: 640, height: 480 };
const FILM_WIDTH = 1280;
const SMALLEST = 100;
// A window that filled the screen could pass for the browser itself.
const SHARE_OF_SCREEN = 0.8;

/** A window's size: as asked, within the author's cap and well within the screen. */
export function popupSize(options: WindowOptions, screen: Size): Size {
  const fit = (side: keyof Size, cap = DEFAULT[side]): number =>
    Math.floor(
      Math.max(
        SMALLEST,
        Math.min(options[side] ?? DEFAULT[side], cap, (screen[side] || Infinity) * SHARE_OF_SCREEN),
      ),
    );
  return { width: fit('width', options.maxWidth), height: fit('height', options.maxHeight) };
}

/** A dialog can't pass for the browser, so it has no cap but the author's. Its styles keep it on the screen. */
export function dialogSize(
  { width, height, maxWidth, maxHeight }: WindowOptions,
  isFilm: boolean,
): Size {
  const fit = (asked: number, cap = Infinity): number => Math.max(SMALLEST, Math.min(asked, cap));
  return {
    width: fit(width ?? (isFilm ? FILM_WIDTH : DEFAULT.width), maxWidth),
    height: fit(height ?? DEFAULT.height, maxHeight),
  };
}

/** The features for `window.open`. Positions stay negative for a monitor left of the main one. */
export function windowFeatures(options: WindowOptions, opener: Rect, screen: Size): string {
  const { width, height } = popupSize(options, screen);
  const left = Math.round(opener.x + (opener.width - width) / 2);
  const top = Math.round(opener.y + (opener.height - height) / 2);
  const unless = (overflow: string): string => (options.overflow === overflow ? 'no' : 'yes');
  return `popup=yes,width=${width},height=${height},left=${left},top=${top},scrollbars=${unless('resize')},resizable=${unless('scroll')},status=yes`;
}
