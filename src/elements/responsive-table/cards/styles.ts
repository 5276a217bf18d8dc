import { css } from '../../../toolkit/nodes/css.js';

const CARDS = "[data-ue-layout='cards']";
const SECTION = `${CARDS} > :is(caption, thead, tbody, tfoot)`;
const ROW = `:is(${CARDS}, ${CARDS} > *) > tr`;
const BORDER = 'var(--responsive-table-border-color, var(--unobtrusive-border-color, #8888))';
const RADIUS = 'var(--responsive-table-radius, var(--unobtrusive-radius, 8px))';
const SHADE =
  'var(--responsive-table-shadow-color, color-mix(in srgb, currentColor 30%, transparent))';

const part = (name: string): string => `${ROW} > [data-card-part='${name}']`;

// Colours stay the theme's, on the rows and cells where it has put them. Rows get their `display` in display/styles.ts.
export const styles = css`
  @media screen {
    ${CARDS} {
      border: 0 !important;
    }

    :where(${SECTION}, ${ROW}, ${ROW} > *) {
      position: static !important;
      inset: auto !important;
      box-sizing: border-box;
      width: auto !important;
      min-width: auto !important;
      max-width: 100% !important;
      height: auto !important;
    }

    ${ROW} > * {
      padding: 0.25em 0.5em !important;
      border: 0 !important;
      overflow-wrap: break-word !important;
      word-break: normal !important;
      text-align: start !important;
      white-space: normal !important;
    }

    ${ROW}[data-card-part='heading'] > * {
      flex: auto;
      padding-block: 0.5em !important;
    }

    ${ROW}[data-card-part='card'] {
      position: relative !important;
      flex-wrap: wrap;
      margin-bottom: 0.6em;
      /* Keeps the corners of a cell's background inside the round ones. */
      padding: 3px;
      border: 1px solid ${BORDER} !important;
      border-radius: ${RADIUS};

      /* Ends the line of titles. */
      &::after {
        all: unset;
        content: '';
        order: -1;
        flex-basis: 100%;
      }
      &:where(:has(> [data-card-part='more'])) > [data-card-part='title'] {
        min-height: 2.5em;
        padding-inline-end: 6.5em !important;
      }
    }

    ${part('title')} {
      order: -2;
      flex: 1 1 auto;
      padding-top: 0.4em !important;
      font-size: var(--responsive-table-title-font-size, 1.1em);
      font-weight: var(--responsive-table-title-font-weight, 700);
      line-height: 1.25;

      &:has(~ [data-card-part='title']) {
        flex-grow: 0;
        padding-inline-end: 0 !important;
      }
    }

    ${ROW} > [data-ue-field]:not([data-card-part='title']) {
      flex: 1 1 100%;
      line-height: 1.3;

      &[data-ue-field~='single'] {
        flex-basis: calc(99.9% / var(--ue-tracks));
      }
      &[data-ue-field~='double'] {
        flex-basis: calc(199.8% / var(--ue-tracks));
      }
      &[data-ue-field~='last'] {
        flex-grow: 999;
      }
      /* It stays in its row, or screen readers would give later cells the wrong headers. */
      &[data-ue-field='blank'] {
        flex: none;
        padding: 0 !important;
      }
      &[data-ue-field='full'] * {
        text-wrap: wrap !important;
      }
    }

    ${ROW} > * > *,
    ${ROW} :is(img, svg, video, iframe, canvas, pre, input, select, textarea) {
      max-width: 100% !important;
    }
    ${ROW} :is(pre, input, select, textarea) {
      box-sizing: border-box;
      min-width: 0 !important;
    }
    ${ROW} :is(img, video) {
      object-fit: contain;
    }

    :where(${ROW})
      > [data-ue-card-label]:where(:not([data-card-part='title']), [data-ue-field])::before {
      content: attr(data-ue-card-label);
      /* Screen readers get the label from the header, so here it has no alternative text. */
      content: attr(data-ue-card-label) / '';
      display: block;
      color: var(--responsive-table-label-color, color-mix(in srgb, currentColor 85%, transparent));
      font-size: var(--responsive-table-label-font-size, max(0.78em, 12px));
      font-weight: 600;
      line-height: 1.3;
    }
    :where(${ROW})
      > :is([data-card-part='title'], [data-card-part='header'])[data-ue-card-label]::before {
      display: inline;
      margin-inline-end: 0.4em;
    }

    ${part('more')} {
      order: 2;
    }
    /* What is unfolded starts a line. */
    ${ROW}[data-ue-open]::before {
      all: unset;
      content: '';
      order: 1;
      flex-basis: 100%;
    }
    /* A folded cell stays in its row, or screen readers would give later cells the wrong headers. */
    ${ROW}:not([data-ue-open]) > [data-card-part='more'] {
      position: absolute !important;
      width: 0 !important;
      height: 0 !important;
      padding: 0 !important;
      overflow: hidden;
      font-size: 0 !important;
      content-visibility: hidden;
    }

    :where([data-card-part='details']) {
      position: absolute;
      inset-block-start: 0;
      inset-inline-end: 0;
      font-size: 0.9em;
      font-weight: normal;
    }

    [data-ue-line]:not(#_#_) {
      position: relative !important;
      overflow-x: auto;
      border: 0 !important;
      outline: 0;
      scrollbar-width: thin;
      scroll-padding-inline: 2em;

      &:has(a, button, input, select) {
        margin-bottom: 0.6em;
        border: 1px solid ${BORDER} !important;
        border-radius: ${RADIUS};
      }
      > tr {
        flex: 1 0 auto;
        max-width: none !important;
        border: 0 !important;
      }

      /* A shadow says that there are more headers, until the last is in view. */
      @supports (animation-timeline: scroll()) {
        &::after {
          all: unset;
          content: '';
          position: sticky;
          inset-inline-end: 0;
          flex: 0 0 14px;
          margin-inline-start: -14px;
          background: linear-gradient(to right, transparent, ${SHADE});
          opacity: 0;
          pointer-events: none;
          animation: ue-more-headers linear both;
          animation-timeline: scroll(nearest inline);
        }
        &:dir(rtl)::after {
          scale: -1 1;
        }
      }
    }

    @keyframes ue-more-headers {
      from,
      90% {
        opacity: 1;
      }
    }

    /* A header stays on the screen only if there is something to do in it, such as sorting. */
    ${part('header')} {
      &:has(a, button, input, select) {
        flex: 1 0 auto;
        align-content: center;
        min-height: 44px;
        max-width: none !important;
        padding-inline: 0.75em !important;
        border-inline-end: 1px solid ${BORDER} !important;
        font-size: var(--responsive-table-header-font-size, 0.9em);
        white-space: nowrap !important;
      }
      &:is([aria-sort='ascending'], [aria-sort='descending']) {
        border-bottom: 3px solid
          var(--responsive-table-sorted-color, var(--unobtrusive-accent, currentColor)) !important;
      }
      &:not(:has(a, button, input, select)) {
        position: absolute !important;
        width: 1px !important;
        height: 1px !important;
        padding: 0 !important;
        overflow: hidden;
        clip-path: inset(50%);
        white-space: nowrap !important;
      }
    }
  }

  @media print {
    [data-card-part='details'] {
      display: none;
    }
  }
`;

export const buttonStyles = css`
  button {
    all: unset;
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: 44px;
    padding-inline: 0.9em;
    border-radius: ${RADIUS};
    cursor: pointer;

    &:focus-visible {
      outline: 2px solid var(--unobtrusive-accent, currentColor);
      outline-offset: -4px;
    }
    &::after {
      content: '';
      padding: 0.17em;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
      translate: 0 -0.1em;
    }
    &[aria-expanded='true']::after {
      rotate: 225deg;
      translate: 0 0.15em;
    }
  }
`;
