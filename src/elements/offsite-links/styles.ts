import { noticeStyles } from '../../base/links/styles.js';
import { css } from '../../toolkit/nodes/css.js';

export const styles = css`
  ${noticeStyles}
  span[data-icon='offsite']:not(#_#_)::after {
    color: var(--offsite-links-icon-color, inherit);
    --ue-icon: var(
      --offsite-links-icon-shape,
      polygon(
        0 14%,
        42% 14%,
        42% 27%,
        13% 27%,
        13% 87%,
        73% 87%,
        73% 58%,
        86% 58%,
        86% 100%,
        0 100%,
        0 14%,
        56% 0,
        100% 0,
        100% 44%,
        87% 44%,
        87% 23%,
        47% 63%,
        37% 53%,
        77% 13%,
        56% 13%,
        56% 0
      )
    );
  }
  @media print {
    /* A third id outranks the icon's rules, in whichever element's sheet they come last. */
    span[data-ue-added='notice'][data-address]:not(#_#_#_) {
      padding: 0;
      &::after {
        all: unset;
        content: ' (' attr(data-address) ')';
        display: var(--offsite-links-print-address, inline);
        font-size: 0.85em;
        overflow-wrap: anywhere;
      }
    }
  }
`;
