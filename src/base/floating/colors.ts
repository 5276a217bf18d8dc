// A computed colour may be in any notation, such as oklch(). Painting it has the browser translate.
import { memo } from '../../values/memo.js';

export type Rgba = [red: number, green: number, blue: number, alpha: number];

/** Each channel runs from 0 to 255. */
export const rgbaOf = /* @__PURE__ */ memo((color): Rgba => {
  // The usual notation needs no canvas, which a browser may refuse to read out.
  if (color.startsWith('rgb')) {
    const [red, green, blue, alpha = 1] = color.match(/[\d.]+/g)!.map(Number);
    return [red, green, blue, alpha * 255];
  }
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = color || 'transparent';
  context.fillRect(0, 0, 1, 1);
  return [...context.getImageData(0, 0, 1, 1).data] as Rgba;
});

export function isLight(color: string): boolean {
  const [red, green, blue] = rgbaOf(color);
  return 0.3 * red + 0.59 * green + 0.11 * blue > 150;
}
