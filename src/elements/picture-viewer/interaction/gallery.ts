import { ADDED } from '../../../base/element/added.js';
import type { Picture } from '../../../base/pictures/sources.js';

/** The pictures in one of these belong together, and apart from those around it. */
const SECTION = `article,dialog,[popover],${ADDED}`;

/** The pictures that a visitor can reach from `picture`, itself among them. */
export function galleryOf(picture: Picture, all: Picture[], isSingle: boolean): Picture[] {
  const keyOf = (each: Picture): unknown => {
    const holder = each.closest('[data-gallery]');
    if (holder) return holder.getAttribute('data-gallery') || holder;
    return isSingle ? each : each.closest(SECTION);
  };
  // One in closed <details> may still have a box.
  const isOnShow = (each: Picture): boolean =>
    each === picture || (each.checkVisibility?.({ checkVisibilityCSS: true }) ?? true);
  const key = keyOf(picture);
  return all.filter((each) => keyOf(each) === key && isOnShow(each));
}
