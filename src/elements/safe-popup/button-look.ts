import { rgbaOf } from '../../base/floating/colors.js';
import type { Link } from '../../base/links/link.js';
import { styleOf } from '../../toolkit/nodes/tree.js';

const BUTTON_CLASS = /(?:^|[\s_-])(?:btn|button)(?:$|[\s_-])/i;
/** A highlighted word has less room at its sides than this. */
const LEAST_PADDING = 6;

/** Whether a link is called a button, or is padded and has a fill or a frame. A button needs no sign that it opens something. */
export function looksLikeButton(link: Link): boolean {
  if (link.matches('[role=button]') || BUTTON_CLASS.test(link.getAttribute('class') ?? ''))
    return true;
  const style = styleOf(link);
  const isPadded = [style.paddingLeft, style.paddingRight].every(
    (padding) => parseFloat(padding) >= LEAST_PADDING,
  );
  if (!isPadded) return false;
  const isFramed = parseFloat(style.borderTopWidth) > 0 && parseFloat(style.borderLeftWidth) > 0;
  return (
    isFramed || style.backgroundImage.includes('gradient') || rgbaOf(style.backgroundColor)[3] > 0
  );
}
