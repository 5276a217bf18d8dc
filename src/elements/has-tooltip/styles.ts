import { css } from '../../toolkit/nodes/css.js';

/** For the page. A wrapper that is its own trigger needs a box to hover and focus. */
export const pageStyles = css`
  has-tooltip[data-ue-tip] {
    display: inline;
  }
  :where([data-ue-tip][aria-expanded]) {
    cursor: pointer;
  }
  /* The theme's link colour was chosen for the page's background. */
  has-tooltip > [slot='tip'] :any-link {
    color: inherit;
    text-decoration: underline;
  }
`;
