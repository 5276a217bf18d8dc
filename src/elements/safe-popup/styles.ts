import { noticeStyles } from '../../base/links/styles.js';
import { css } from '../../toolkit/nodes/css.js';

export const pageStyles = css`
  ${noticeStyles}
  a[data-ue-icon='popup']::after {
    --ue-icon-color: var(--safe-popup-icon-color, var(--unobtrusive-accent));
    --ue-icon: var(
      --safe-popup-icon-shape,
      polygon(
        evenodd,
        0 5%,
        100% 5%,
        100% 95%,
        0 95%,
        0 5%,
        13% 35%,
        87% 35%,
        87% 82%,
        13% 82%,
        13% 35%
      )
    );
  }
`;
