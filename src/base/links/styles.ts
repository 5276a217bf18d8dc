import { css } from '../../toolkit/nodes/css.js';

// The icon is an empty inline box, so there is no place for a line to break between it and the last
// word. Such a box is as high as its font, which makes it about square. It is drawn as a clipped
// border, which needs no image (a content policy may forbid one) and shows in forced colours.
// `:not(#_#_)` lends the weight of two ids, so that no rule of the theme's is mixed into it.
export const noticeStyles = css`
  a[data-ue-icon]:not(#_#_)::after {
    all: unset;
    content: '';
    flex: none;
    align-self: center;
    min-height: 1.15em;
    margin-inline: 0.35em 0.15em;
    border-inline-start: 1.15em solid;
    font:
      0.65em/0 Arial,
      sans-serif;
    vertical-align: 0.15em;
    color: var(--ue-icon-color, inherit);
    clip-path: var(--ue-icon);
  }
  /* This grey shows on light and on dark. */
  a[data-ue-icon][data-ue-clear]:not(#_#_)::after {
    color: var(--ue-icon-color, #808080);
  }
  /* Otherwise WebKit clips the wrong box. */
  a[data-ue-icon][data-ue-rtl]:not(#_#_)::after {
    unicode-bidi: isolate;
  }
`;
