import { css } from '../../../toolkit/nodes/css.js';

// A word joiner keeps a label on the last word's line.
// The empty text after the slash keeps a label from screen readers, which have it in the link's description.
export const markStyles = css`
  a[data-ue-icon='file']:not(#_#_)[data-ue-label]::after {
    content: '\2060' attr(data-ue-label);
    content: '\2060' attr(data-ue-label) / '';
    min-height: 0;
    margin-inline: 0.5em 0.15em;
    padding: 0 0.35em;
    border: 1px solid;
    border-radius: var(--unobtrusive-radius, 0.3em);
    font:
      600 max(0.65em, 10px) / 1 system-ui,
      sans-serif;
    white-space: nowrap;
    clip-path: none;
    -webkit-text-fill-color: currentColor;
  }
  a:is([data-ue-icon='file'], [data-ue-icon='mail'], [data-ue-icon='phone'])::after {
    --ue-icon-color: var(--offsite-links-icon-color, var(--unobtrusive-accent));
  }
  a[data-ue-icon='mail']::after {
    --ue-icon: polygon(
      evenodd,
      0 12%,
      100% 12%,
      100% 92%,
      0 92%,
      0 12%,
      7% 22%,
      50% 54%,
      93% 22%,
      93% 36%,
      50% 68%,
      7% 36%,
      7% 22%
    );
  }
  a[data-ue-icon='phone']::after {
    --ue-icon: polygon(
      5% 12%,
      24% 2%,
      40% 28%,
      28% 41%,
      41% 59%,
      59% 72%,
      72% 60%,
      98% 76%,
      88% 95%,
      68% 97%,
      44% 85%,
      28% 72%,
      15% 56%,
      3% 32%
    );
  }
`;
