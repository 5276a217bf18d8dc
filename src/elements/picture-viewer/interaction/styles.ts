import { pictureStyles } from '../../../base/pictures/interaction/parts.js';
import { css } from '../../../toolkit/nodes/css.js';

// The ground stays dark whatever the site's surface and text colours are.
// An icon is a clipped border, which needs no image and shows in forced colours.
export const viewerStyles = css`
  ${pictureStyles}
  div:has(> dialog) {
    display: contents;
  }
  dialog {
    all: initial;
    --ground: var(--picture-viewer-background, #111);
    --controls: 60px;
    position: fixed;
    top: var(--ue-screen-y);
    left: var(--ue-screen-x);
    display: flex;
    flex-direction: column;
    width: var(--ue-screen-width);
    height: var(--ue-screen-height);
    overflow: hidden;
    color-scheme: dark;
    color: var(--picture-viewer-color, #f2f2f2);
    background: var(--ground);
    font: var(--picture-viewer-font, 1rem/1.5 var(--unobtrusive-font, system-ui, sans-serif));
    -webkit-tap-highlight-color: transparent;
  }
  dialog:not([open]) {
    display: none;
  }
  dialog::backdrop {
    background: none;
  }
  .controls {
    position: absolute;
    z-index: 1;
    inset: 0;
    display: flex;
    align-items: start;
    justify-content: end;
    gap: 4px;
    padding: 8px;
    pointer-events: none;
  }
  [part='counter'],
  button {
    color: inherit;
    background: color-mix(in srgb, var(--ground) 75%, transparent);
  }
  [part='counter'] {
    margin-block: 8px;
    margin-inline-end: auto;
    padding: 0 0.75em;
    border-radius: 14px;
    font-size: 0.875em;
    line-height: 28px;
    white-space: nowrap;
  }
  button {
    display: grid;
    flex: none;
    place-content: center;
    width: 44px;
    height: 44px;
    border: 1px solid transparent;
    border-radius: var(--picture-viewer-radius, var(--unobtrusive-radius, 50%));
    cursor: pointer;
    pointer-events: auto;
    touch-action: manipulation;
  }
  button:focus-visible {
    outline: 2px solid var(--picture-viewer-accent, var(--unobtrusive-accent, currentColor));
    outline-offset: -2px;
    /* A site's accent may be as dark as the ground. */
    box-shadow: 0 0 0 2px currentColor;
  }
  button::before {
    content: '';
    border: 9px solid;
    clip-path: polygon(
      44% 0,
      56% 0,
      56% 44%,
      100% 44%,
      100% 56%,
      56% 56%,
      56% 100%,
      44% 100%,
      44% 56%,
      0 56%,
      0 44%,
      44% 44%
    );
  }
  [aria-pressed='true']::before {
    clip-path: inset(44% 0);
  }
  [part='close']::before {
    rotate: 45deg;
    scale: 1.15;
  }
  [part='previous']::before,
  [part='next']::before {
    clip-path: polygon(66% 0, 74% 8%, 32% 50%, 74% 92%, 66% 100%, 16% 50%);
  }
  [dir='ltr'] [part='next']::before,
  [dir='rtl'] [part='previous']::before {
    scale: -1 1;
  }
  [aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  [part='caption'] {
    font-size: 0.9375em;
  }
  [part='caption'] > div {
    width: fit-content;
    max-width: min(100%, 48em);
    margin: auto;
  }
  @media (hover: hover) {
    button:not([aria-disabled]):hover {
      border-color: currentColor;
    }
  }
  [data-film] .picture-frame {
    margin-top: var(--controls);
  }
  /* The arrows stay where they were beside the button for zooming, which a film has not. */
  @media (max-width: 599px) {
    [data-film] [part='next'] {
      margin-inline-end: 48px;
    }
  }
  /* On a phone the arrows stay in the top row, clear of the picture. */
  @media (min-width: 600px) {
    [part='previous'],
    [part='next'] {
      position: absolute;
      top: calc(50% - 22px);
    }
    .picture-frame {
      margin-inline: var(--controls);
    }
    [part='previous'] {
      inset-inline-start: 8px;
    }
    [part='next'] {
      inset-inline-end: 8px;
    }
  }
  @media (min-width: 600px) and (min-height: 500px) {
    .picture-frame {
      margin-top: var(--controls);
      &:not(:has(+ [part='caption'])) {
        margin-bottom: calc(var(--controls) / 2);
      }
    }
  }
  /* A phone on its side has room for the controls only beside a film. */
  @media (min-width: 600px) and (max-height: 499px) {
    [data-film] .picture-frame {
      margin-top: 0;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    dialog {
      animation: darken 0.18s;
    }
  }
  @keyframes darken {
    from {
      background-color: transparent;
    }
  }
`;
