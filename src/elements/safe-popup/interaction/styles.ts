import { css } from '../../../toolkit/nodes/css.js';

export const dialogStyles = css`
  div:has(> dialog) {
    display: contents;
  }
  dialog {
    all: initial;
    position: fixed;
    inset: 0;
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: var(--ue-width);
    height: fit-content;
    max-width: calc(100% - 16px);
    max-height: calc(100% - 16px);
    margin: auto;
    overflow: hidden;
    border: 1px solid #8886;
    border-radius: var(--safe-popup-radius, 10px);
    color-scheme: inherit;
    color: var(--safe-popup-color, var(--ue-color, CanvasText));
    background: var(--safe-popup-background, var(--ue-background, Canvas));
    box-shadow: 0 12px 40px #0006;
    font: var(--safe-popup-font, 1rem/1.5 system-ui, sans-serif);
  }
  dialog:not([open]) {
    display: none;
  }
  dialog::backdrop {
    background: var(--safe-popup-backdrop, #0009);
  }
  [data-shows='image'] {
    width: fit-content;
    min-width: min(18rem, 100% - 16px);
  }
  [part='header'] {
    display: flex;
    align-items: center;
    gap: 0.75em;
    padding: 0.25em;
    padding-inline-start: 1em;
    border-bottom: 1px solid #8886;
  }
  h2 {
    flex: 1;
    min-width: 0;
    margin: 0;
    overflow: hidden;
    font-size: 1em;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  a {
    max-width: 45%;
    color: inherit;
    font-size: 0.875em;
  }
  button {
    flex: none;
    width: 44px;
    height: 44px;
    border: 0;
    border-radius: 6px;
    color: inherit;
    background: none;
    font: 1.6em/1 sans-serif;
    cursor: pointer;
    &::before {
      content: '×';
    }
    &:hover {
      background: #8883;
    }
  }
  [part='body'] {
    position: relative;
    display: flex;
    flex-direction: column;
    min-height: 4em;
    overflow: auto;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  [part='loading'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    margin: 0;
    background: var(--safe-popup-background, Canvas);
  }
  slot[name] {
    display: block;
    padding: 1em;
  }
  iframe {
    flex: 0 1 var(--ue-height);
    width: 100%;
    min-height: 0;
    border: 0;
  }
  img {
    max-width: 100%;
    max-height: calc(100dvh - 6rem);
    margin: auto;
    object-fit: contain;
  }
  img:has(+ [part='caption']) {
    max-height: calc(100dvh - 10rem);
  }
  img[data-scalable] {
    width: var(--ue-width);
  }
  [part='caption'],
  [part='error'] {
    /* As wide as the image, and no wider. */
    contain: inline-size;
    margin: 0.75em 1em;
  }
`;
