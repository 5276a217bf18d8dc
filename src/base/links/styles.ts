import { SPOKEN_ONLY } from '../added.js';
import { css } from '../../toolkit/nodes/css.js';

// The icon is padding on an inline box, after a word joiner: there is no place for a line to break
// between it and the last word. It is drawn as a clipped border, which needs no image (a content
// policy may forbid one) and keeps the text's colour in forced colours.
export const noticeStyles = css`
  span[data-ue-added='notice']:not(#_#_) {
    all: unset;
    position: relative;
    white-space: nowrap;
    unicode-bidi: isolate;
    &[data-icon] {
      padding-inline-end: 1.05em;
    }
    &[data-icon]::before {
      content: '\2060';
      content: '\2060' / '';
    }
    &[data-icon]::after {
      content: '';
      position: absolute;
      inset-inline-end: 0.1em;
      top: calc(50% - 0.375em);
      border: 0.375em solid;
      clip-path: var(--ue-icon);
    }
    &:dir(rtl)::after {
      scale: -1 1;
    }
    > span {
      all: unset;
      ${SPOKEN_ONLY};
      inset-inline-end: 0;
    }
  }
`;
