import { CONTROL, OPENS } from '../../base/element/added.js';
import type { Picture } from '../../base/pictures/sources.js';
import { isElement, styleOf, windowOf } from '../../toolkit/nodes/tree.js';

const MAX_DEPTH = 3;

/** The picture under a click that has landed on its own caption, or on a tint that lies over it. */
export function pictureUnder(click: MouseEvent): Picture | undefined {
  const target = click.composedPath()[0] as Element;
  if (!isElement(target)) return;
  const isControl = target.closest(CONTROL) || styleOf(target).cursor === 'pointer';
  const endsSelection = click.detail === 1 && !!`${windowOf(target).getSelection()}`.trim();
  if (isControl || endsSelection) return;
  let box: Element | null = target;
  for (let depth = 0; box && depth < MAX_DEPTH; depth++, box = box.parentElement) {
    const [picture, another] = box.querySelectorAll<Picture>(`[${OPENS}]`);
    // A banner, a menu or a dialog is only in front of the picture.
    const isLayer =
      box.matches('body,dialog,[popover],[role],[onclick]') &&
      !box.matches('[role=group],[role=figure]');
    if (another || isLayer || /fixed|sticky/.test(styleOf(box).position)) return;
    if (!picture) continue;
    const { left, top, right, bottom } = picture.getBoundingClientRect();
    return click.x >= left && click.x < right && click.y >= top && click.y < bottom
      ? picture
      : undefined;
  }
}
