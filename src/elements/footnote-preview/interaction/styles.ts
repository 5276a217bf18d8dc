import { css } from '../../../toolkit/nodes/css.js';

/** For the page, where the copy stands so that the theme styles it. */
export const pageStyles = css`
  [data-ue-added='note'] {
    > :first-child {
      margin-block-start: 0 !important;
    }
    > :last-child {
      margin-block-end: 0 !important;
    }
    :where(img, svg) {
      max-width: 100%;
    }
    :where(img) {
      object-fit: contain;
    }
  }
`;

export const boxStyles = css`
  [part='preview'] {
    position: fixed;
    inset: 0 auto auto 0;
    box-sizing: border-box;
    width: max-content;
    max-width: min(var(--footnote-preview-max-width, 28em), var(--ue-width));
    max-height: min(var(--footnote-preview-max-height, 20em), var(--ue-height));
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--footnote-preview-border-color, var(--unobtrusive-border-color, #8888));
    border-radius: var(--footnote-preview-radius, var(--unobtrusive-radius, 8px));
    outline: 0;
    color: var(--footnote-preview-color, var(--unobtrusive-text, var(--ue-color)));
    background: var(
      --footnote-preview-background,
      var(--unobtrusive-surface, var(--ue-background))
    );
    box-shadow: 0 4px 18px #0004;
    font-size: max(var(--ue-font-size), 13px);
    font-family: var(--unobtrusive-font, var(--ue-font-family));
    font-style: var(--ue-font-style);
    font-weight: var(--ue-font-weight);
    line-height: 1.5;
    text-align: start;
    text-indent: 0;
    text-transform: none;
    white-space: var(--ue-white-space);
    cursor: auto;
    &:popover-open {
      display: flex;
      flex-direction: column;
    }
  }
  [part='preview'][data-sheet] {
    width: var(--ue-width);
    max-width: none;
    border-end-start-radius: 0;
    border-end-end-radius: 0;
    box-shadow: 0 0 24px #0006;
    touch-action: none;
  }

  [part='content'] {
    padding: 0.65em 0.9em;
    overflow: auto;
    overflow-wrap: break-word;
    overscroll-behavior: contain;
    outline-offset: -2px;
  }
  [part='footer'] {
    display: flex;
    flex: none;
    justify-content: space-between;
    border-top: 1px solid
      var(--footnote-preview-border-color, var(--unobtrusive-border-color, #8885));
  }
  a,
  button {
    display: grid;
    place-items: center;
    min-width: 44px;
    min-height: 44px;
    padding: 0 0.9em;
    border: 0;
    outline-offset: -2px;
    color: var(--unobtrusive-accent, inherit);
    background: none;
    font: inherit;
    cursor: pointer;
  }
  button {
    margin-inline-start: auto;
  }
  @media print {
    [part='preview'] {
      display: none !important;
    }
  }
`;
