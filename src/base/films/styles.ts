import { css } from '../../toolkit/nodes/css.js';

export const filmStyles = css`
  .film {
    --link-height: 0px;
    position: absolute;
    inset: 0;
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    container-type: size;
    /* What is around the film belongs to the viewer, for its swipes and taps. */
    pointer-events: none;
    &:has(> a) {
      --link-height: 44px;
    }
    > * {
      flex: none;
      pointer-events: auto;
    }
    > a {
      color: inherit;
      line-height: 44px;
    }
    > p {
      margin: 0 1em;
      text-align: center;
    }
  }
  video {
    /* A swipe to the side would otherwise go back a page. */
    touch-action: pinch-zoom;
  }
  [part='video'] {
    width: min(100cqw, (100cqh - var(--link-height)) * var(--ue-ratio));
    aspect-ratio: var(--ue-ratio);
    border: 0;
    background: #000;
    /* A frame in another scheme than its page gets a white ground. */
    color-scheme: light;
  }
`;
