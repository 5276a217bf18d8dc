import { noticeStyles } from '../../base/links/styles.js';
import { css } from '../../toolkit/nodes/css.js';

// An arrow that leaves a box, in percent.
const ARROW = [
  [0, 14], [42, 14], [42, 27], [13, 27], [13, 87], [73, 87], [73, 58], [86, 58], [86, 100], [0, 100],
  [0, 14], [56, 0], [100, 0], [100, 44], [87, 44], [87, 23], [47, 63], [37, 53], [77, 13], [56, 13],
  [56, 0],
]; // prettier-ignore

const polygon = (points: number[][]): string =>
  `polygon(${points.map(([x, y]) => `${x}% ${y}%`).join()})`;

export const styles = css`
  ${noticeStyles}
  a[data-ue-icon='offsite']::after {
    --ue-icon-color: var(--offsite-links-icon-color, var(--unobtrusive-accent));
    --ue-icon: var(--offsite-links-icon-shape, ${polygon(ARROW)});
  }
  /* An inline box can't be mirrored by a transform. */
  a[data-ue-icon='offsite'][data-ue-rtl]::after {
    --ue-icon: var(--offsite-links-icon-shape, ${polygon(ARROW.map(([x, y]) => [100 - x, y]))});
  }
  @media print {
    /* This takes the place of the icon, and of an address that the theme prints. */
    a[data-ue-address]:not(#_#_#_)::after {
      all: unset;
      content: ' (' attr(data-ue-address) ')';
      display: var(--offsite-links-print-address, inline);
      font-size: 0.85em;
      overflow-wrap: anywhere;
    }
  }
`;
