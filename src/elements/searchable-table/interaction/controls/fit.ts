// The custom properties that tie the controls to their table. All of this reads layout, and writes nothing.
import { backdropOf } from '../../../../base/floating/backdrop.js';
import { isLight, rgbaOf } from '../../../../base/floating/colors.js';
import { scaleOf } from '../../../../table/appearance/widths.js';
import { flatAncestry, styleOf } from '../../../../toolkit/nodes/tree.js';
import type { Holder } from './holder.js';
import { containerOf } from './placement.js';

export type Properties = Record<string, string | null>;

/** Controls are as wide as a `wide` table. Over a narrower one they take free room up to `most`, and need `least`. */
const PIXELS = { least: 280, wide: 576, most: 750 };

const px = (pixels: number): string => `${Math.round(pixels * 100) / 100}px`;

/** The table's font and colour, where those are its own and can be read outside it. */
export function lookOf(table: Element, holder: Holder): Properties {
  const [own, around] = [styleOf(table), styleOf(holder.element)];
  const behind = flatAncestry(holder.element)
    .map((box) => styleOf(box).backgroundColor)
    .find((color) => rgbaOf(color)[3] > 128);
  const isLegible = (color: string): boolean =>
    isLight(color) !== (behind ? isLight(behind) : !isLight(around.color));
  const ownOf = (name: 'color' | 'fontFamily' | 'fontSize' | 'visibility'): string | null =>
    own[name] === around[name] ? null : own[name];
  // A theme may give a whole page light text, and only its cells the dark background for it.
  const cell = !isLegible(own.color) && !isLegible(around.color) && table.querySelector('td');
  return {
    color: isLegible(own.color) || cell ? ownOf('color') : null,
    'font-family': ownOf('fontFamily'),
    'font-size': ownOf('fontSize'),
    visibility: ownOf('visibility'),
    '--ue-background': cell ? backdropOf(cell) : null,
  };
}

/** Lines the controls up with the anchor, and moves its margin from between them to their far side. */
export function inFlow(anchor: HTMLElement, holder: Holder, side: 'top' | 'bottom'): Properties {
  const own = styleOf(anchor);
  const container = styleOf(containerOf(anchor));
  const margin = parseFloat(side === 'top' ? own.marginTop : own.marginBottom) || 0;
  const gap = (container.display.endsWith('flex') && parseFloat(container.rowGap)) || 0;
  const margins = [px(margin), px(-margin - gap)];

  const scale = scaleOf(anchor);
  const [box, line] = [anchor.getBoundingClientRect(), holder.place.getBoundingClientRect()];
  const start =
    Math.max(0, container.direction === 'rtl' ? line.right - box.right : box.left - line.left) /
    scale;
  const [ownWidth, free] = [box.width / scale, line.width / scale - 2 * start];
  const width =
    ownWidth >= PIXELS.wide
      ? ownWidth
      : Math.max(ownWidth, PIXELS.least, Math.min(free, PIXELS.most));
  const overhang = start > 0 ? Math.max(0, width - Math.max(ownWidth, free)) / 2 : 0;
  return {
    'margin-block': (side === 'top' ? margins : margins.reverse()).join(' '),
    '--ue-start': px(start - overhang),
    '--ue-span': px(width),
  };
}

/** Puts the controls just above or below the anchor, from wherever the browser has put their holder. */
export function hanging(anchor: HTMLElement, holder: Holder, side: 'top' | 'bottom'): Properties {
  const scale = scaleOf(anchor);
  const [box, origin] = [anchor.getBoundingClientRect(), holder.element.getBoundingClientRect()];
  return {
    'margin-block': null,
    '--ue-x': px((box.left - origin.left) / scale),
    '--ue-y': px((box[side] - origin.top) / scale),
    '--ue-span': px(box.width / scale),
  };
}
