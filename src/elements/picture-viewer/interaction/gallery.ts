import { ADDED } from '../../../base/element/added.js';
import type { Picture } from '../../../base/pictures/sources.js';
import { inDocumentOrder } from '../../../toolkit/nodes/tree.js';
import { objectionTo, type Judging } from '../verdict.js';
import { trackOf, withoutCopies } from './carousel.js';

/** The pictures in one of these belong together, and apart from those around it. */
const SECTION = `article,dialog,[popover],${ADDED}`;

/** The pictures that are out of view in the carousels of those on show, and would open if they were in view. */
function waitingBeside(onShow: Picture[], judging: Judging): Picture[] {
  const shownIn = new Map(onShow.map((picture) => [trackOf(picture), picture]));
  return [...shownIn].flatMap(([track, model]) =>
    [...(track?.querySelectorAll('img') ?? [])].filter(
      (picture) => trackOf(picture) === track && !objectionTo(picture, { ...judging, model }),
    ),
  );
}

/** The pictures that a visitor can reach from `picture`, itself among them. */
export function galleryOf(
  picture: Picture,
  all: Picture[],
  isSingle: boolean,
  judging: Judging,
): Picture[] {
  if (!all.includes(picture)) return [];
  const keyOf = (each: Picture): unknown => {
    const holder = each.closest('[data-gallery]');
    if (holder) return holder.getAttribute('data-gallery') || holder;
    return isSingle ? each : (trackOf(each) ?? each).closest(SECTION);
  };
  // One in closed <details> may still have a box.
  const onShow = all.filter(
    (each) => each === picture || (each.checkVisibility?.({ checkVisibilityCSS: true }) ?? true),
  );
  const key = keyOf(picture);
  const members = [...new Set([...onShow, ...waitingBeside(onShow, judging)])].filter(
    (each) => keyOf(each) === key,
  );
  return withoutCopies(members.sort(inDocumentOrder), picture);
}
