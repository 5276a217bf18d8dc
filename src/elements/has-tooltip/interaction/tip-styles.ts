import { css } from '../../../toolkit/nodes/css.js';

export const tipStyles = css`
  [part='tip'] {
    all: initial;
    position: fixed;
    top: 0;
    left: 0;
    display: flex;
    box-sizing: border-box;
    width: max-content;
    max-width: min(var(--has-tooltip-max-width, 20rem), var(--ue-width));
    max-height: var(--ue-height);
    border: 1px solid var(--has-tooltip-border-color, var(--unobtrusive-border-color, #fff4));
    border-radius: var(--has-tooltip-radius, var(--unobtrusive-radius, 6px));
    /* Each of these has a value only if the page sets the other half of the pair, which white or near black may not suit. */
    --ue-text: color-mix(in srgb, CanvasText, var(--unobtrusive-surface) 0%);
    --ue-surface: color-mix(in srgb, Canvas, var(--unobtrusive-text) 0%);
    color: var(--has-tooltip-color, var(--unobtrusive-text, var(--ue-text, #fff)));
    background: var(
      --has-tooltip-background,
      var(--unobtrusive-surface, var(--ue-surface, #22252b))
    );
    box-shadow: 0 2px 8px #0004;
    font: var(--has-tooltip-font, 0.875rem/1.4 var(--unobtrusive-font, system-ui, sans-serif));
    /* Not initial, so that the browser's choice for a dark or forced scheme is kept. */
    color-scheme: inherit;
  }
  [part='tip']:not(:popover-open),
  [data-cursor] [part='arrow'] {
    display: none;
  }
  [part='tip'][data-passive] {
    pointer-events: none;
  }
  [part='content'] {
    padding: var(--has-tooltip-padding, 0.35em 0.65em);
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  slot[name] {
    white-space: normal;
  }
  [part='arrow'] {
    position: absolute;
    box-sizing: border-box;
    width: 10px;
    height: 10px;
    margin: -5px;
    border: inherit;
    background: inherit;
    clip-path: polygon(100% -10%, 100% 100%, -10% 100%);
    top: calc(var(--ue-arrow) - 1px);
    left: calc(var(--ue-arrow) - 1px);
  }
  [data-side='top'] > [part='arrow'] {
    top: 100%;
    rotate: 45deg;
  }
  [data-side='bottom'] > [part='arrow'] {
    top: 0;
    rotate: 225deg;
  }
  [data-side='left'] > [part='arrow'] {
    left: 100%;
    rotate: -45deg;
  }
  [data-side='right'] > [part='arrow'] {
    left: 0;
    rotate: 135deg;
  }
  @media print {
    [part='tip'] {
      display: none;
    }
  }
`;
