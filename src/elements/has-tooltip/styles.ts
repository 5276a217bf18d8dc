import { css } from '../../toolkit/nodes/css.js';

/** For the page. A wrapper that is its own trigger needs a box to hover and focus. */
export const pageStyles = css`
  has-tooltip[data-ue-tip] {
    display: inline;
  }
`;
