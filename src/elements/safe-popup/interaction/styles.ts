import { pictureStyles } from '../../../base/pictures/interaction/parts.js';
import { css } from '../../../toolkit/nodes/css.js';

export const dialogStyles = css`
  ${pictureStyles}
  div:has(> dialog) {
    display: contents;
  }
  dialog {
    all: initial;
    --most-width: calc(var(--ue-screen-width) - 16px);
    --most-height: calc(var(--ue-screen-height) - 16px);
    position: fixed;
    inset: var(--ue-screen-y) calc(100% - var(--ue-screen-x) - var(--ue-screen-width))
      calc(100% - var(--ue-screen-y) - var(--ue-screen-height)) var(--ue-screen-x);
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    width: var(--ue-width);
    height: fit-content;
    max-width: var(--most-width);
    max-height: var(--most-height);
    margin: auto;
    overflow: hidden;
    border: 1px solid var(--unobtrusive-border-color, #8886);
    border-radius: var(--safe-popup-radius, var(--unobtrusive-radius, 10px));
    color-scheme: inherit;
    color: var(--safe-popup-color, var(--ue-color, var(--unobtrusive-text, CanvasText)));
    background: var(
      --safe-popup-background,
      var(--ue-background, var(--unobtrusive-surface, Canvas))
    );
    box-shadow: 0 12px 40px #0006;
    font: var(--safe-popup-font, 1rem/1.5 var(--unobtrusive-font, system-ui, sans-serif));
  }
  dialog:not([open]) {
    display: none;
  }
  dialog::backdrop {
    background: var(--safe-popup-backdrop, #0009);
  }
  [data-shows='image'] {
    width: fit-content;
    min-width: min(30rem, var(--most-width));
  }
  [data-shows='fragment'] {
    min-width: min(18rem, var(--ue-width), var(--most-width));
    max-width: min(var(--ue-width), var(--most-width));
  }
  [data-shows='part'] {
    font: var(--safe-popup-font, inherit);
  }
  [data-shows='film'] {
    /* No wider than the film, once the screen's height has limited that. */
    width: min(var(--ue-width), max(20rem, (var(--most-height) - 55px) * var(--ue-ratio, 16 / 9)));
  }
  .screen {
    position: relative;
    flex: 0 1 auto;
    min-height: 0;
    aspect-ratio: var(--ue-ratio, 16 / 9);
    color: #fff;
    background: #000;
  }
  [data-shows='question'] {
    width: 28rem;
    padding: 1.25em;
    gap: 1.25em;
  }
  [part='question'] {
    margin: 0;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .answers {
    display: flex;
    flex-wrap: wrap;
    justify-content: end;
    gap: 0.75em;
  }
  .answers button {
    min-width: 6em;
    min-height: 44px;
    padding: 0.25em 1em;
    border: 1px solid;
    font: inherit;
    overflow-wrap: anywhere;
    outline-offset: 2px;
  }
  .answers [part='confirm'] {
    border: 2px solid var(--unobtrusive-accent, currentColor);
    font-weight: bold;
  }
  [part='header'] {
    display: flex;
    align-items: center;
    gap: 0.75em;
    padding: 0.25em;
    padding-inline-start: 1em;
    border-bottom: 1px solid var(--unobtrusive-border-color, #8886);
  }
  h2 {
    flex: 1;
    min-width: 0;
    margin: 0;
    display: -webkit-box;
    overflow: hidden;
    font-size: 1em;
    line-height: 1.4;
    overflow-wrap: anywhere;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: 2;
  }
  [part='link'] {
    max-width: 45%;
    color: var(--unobtrusive-accent, LinkText);
    font-size: 0.875em;
  }
  button {
    border-radius: var(--unobtrusive-radius, 6px);
    color: inherit;
    background: none;
    cursor: pointer;
    &:hover {
      background: #8883;
    }
  }
  [part='header'] button {
    flex: none;
    width: 44px;
    height: 44px;
    border: 0;
    font: 1.6em/1 sans-serif;
  }
  [part='close']::before {
    content: '×';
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
  [part='body'] > [part='loading'] {
    position: absolute;
    inset: 0;
    display: grid;
    place-items: center;
    margin: 0;
    background: var(--safe-popup-background, var(--unobtrusive-surface, Canvas));
  }
  slot[name] {
    display: block;
    padding: 1em;
  }
  [part='frame'] {
    flex: 0 1 var(--ue-height);
    width: 100%;
    min-height: 0;
    border: 0;
  }
  [data-shows='image'] [part='body'] {
    flex: auto;
    overflow: hidden;
  }
  /* This gives the dialog the picture's size, as far as the screen has room. */
  .picture-area::before {
    content: '';
    display: block;
    width: var(--ue-picture-width);
    max-width: calc(var(--most-width) - 2px);
    min-height: 6em;
    aspect-ratio: var(--ue-picture-ratio);
  }
  .picture-area[data-scalable]::before {
    min-width: min(var(--ue-width), var(--most-width) - 2px);
  }
  [part='zoom']::before {
    content: '+';
  }

  [part='zoom'][aria-pressed='true']::before {
    content: '−';
  }
  @media (max-width: 480px) {
    [data-shows='image'] {
      --most-width: var(--ue-screen-width);
      --most-height: var(--ue-screen-height);
      width: var(--most-width);
      height: var(--most-height);
      border: 0;
      border-radius: 0;
    }
    /* The link gets a line of its own, so that the title can be read. */
    [part='header'] {
      flex-wrap: wrap;
      gap: 0;
    }
    [part='link'] {
      flex: 100%;
      order: 1;
      max-width: none;
      padding-block: 0.15em;
    }
  }
`;
