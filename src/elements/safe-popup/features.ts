import type { Rect, Size } from '../../toolkit/geometry/measure.js';

export const OVERFLOWS = ['scroll', 'resize', 'both'] as const;

export interface Wishes {
  width?: number;
  height?: number;
  maxWidth?: number;
  maxHeight?: number;
  overflow?: (typeof OVERFLOWS)[number];
}

const DEFAULT = { width: 640, height: 480 };
const SMALLEST = 100;
// A window that filled the screen could pass for the browser itself.
const SHARE_OF_SCREEN = 0.8;

/** The size to use: as wished, within the author's cap and well within the screen. */
export function popupSize(wishes: Wishes, screen?: Size): Size {
  const fit = (side: keyof Size, cap = DEFAULT[side]): number =>
    Math.floor(
      Math.max(
        SMALLEST,
        Math.min(
          wishes[side] ?? DEFAULT[side],
          cap,
          (screen?.[side] || Infinity) * SHARE_OF_SCREEN,
        ),
      ),
    );
  return { width: fit('width', wishes.maxWidth), height: fit('height', wishes.maxHeight) };
}

/** The features for `window.open`. Positions stay negative for a monitor left of the main one. */
export function windowFeatures(wishes: Wishes, opener: Rect, screen: Size): string {
  const { width, height } = popupSize(wishes, screen);
  const left = Math.round(opener.x + (opener.width - width) / 2);
  const top = Math.round(opener.y + (opener.height - height) / 2);
  const unless = (overflow: string): string => (wishes.overflow === overflow ? 'no' : 'yes');
  return `popup=yes,width=${width},height=${height},left=${left},top=${top},scrollbars=${unless('resize')},resizable=${unless('scroll')},status=yes`;
}
