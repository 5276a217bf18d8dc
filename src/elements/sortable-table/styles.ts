import { rowStyles } from '../../table/watch/row-styles.js';
import { css } from '../../toolkit/nodes/css.js';

const WORD_JOINER = '\\2060';

// `:not(#_#_)` lends the weight of two ids, to outrank a theme's rules for its own buttons.
// The arrows are borders, because backgrounds vanish in forced colours and in print. Nothing here is
// positioned, clipped or translucent, since any of those would draw it over a frozen column.
export const styles = css`
  ${rowStyles}
  [data-ue-header] {
    cursor: pointer;
  }

  [data-ue-header]:focus-visible:not(#_#_) {
    outline: 2px solid var(--unobtrusive-accent, currentColor);
    outline-offset: -2px;
  }
  /* Word joiners on both sides leave no place for a line to break. */
  [data-ue-added='arrow']:not(#_#_) {
    all: unset;
    --size: var(--sortable-table-arrow-size, 1em);
    flex: none;
    white-space: nowrap;
    &::before,
    &::after {
      all: unset;
      content: '${WORD_JOINER}';
    }
    &[data-side='end'] > button {
      margin-inline-start: 0.2em;
    }
    &[data-side='start'] > button {
      margin-inline-end: 0.2em;
    }
    &[data-side='below'] {
      display: block;
      line-height: 1;
    }

    &[data-spread][data-side='end'] {
      margin-inline-end: auto;
    }

    /* In a big or tight table the arrow takes no width, and hangs beside the label. */
    &[data-slim][data-side='end'] > button {
      margin-inline: -0.05em calc(0.05em - var(--size));
    }
    &[data-slim][data-side='start'] > button {
      margin-inline: calc(0.05em - var(--size)) -0.05em;
    }
  }
  button[data-ue-added='sort']:not(#_#_) {
    all: unset;
    display: inline-grid;
    place-content: center;
    gap: calc(var(--size) * 0.16);
    width: var(--size);
    height: var(--size);
    vertical-align: middle;
    margin-top: -0.2em;
    border-radius: 2px;
    color: var(--sortable-table-arrow-color, var(--unobtrusive-accent, inherit));
    cursor: pointer;
    forced-color-adjust: none;

    &::before,
    &::after {
      all: unset;
      content: '';
      --ink: color-mix(
        in srgb,
        currentColor calc(var(--sortable-table-idle-opacity, 0.55) * 100%),
        transparent
      );
      --stroke: calc(var(--size) * 0.32) solid var(--ink);
      border-inline: calc(var(--size) * 0.26) solid transparent;
    }
    &::before {
      border-bottom: var(--stroke);
    }
    &::after {
      border-top: var(--stroke);
    }
    &[data-direction] {
      gap: 0;
      &::before {
        --stroke: calc(var(--size) * 0.46) solid;
        grid-area: 1 / 1;
        border-inline-width: calc(var(--size) * 0.36);
      }
      &::after {
        content: none;
      }
    }
    &[data-direction='descending']::before {
      border-top: var(--stroke);
      border-bottom: 0;
    }
    &[data-rank]::after {
      content: attr(data-rank);
      grid-area: 1 / 1;
      width: 0;
      height: 0;
      margin-inline-start: 1em;
      margin-top: -0.8em;
      border: 0;
      font: 600 0.6em/1 sans-serif;
    }
    @media (forced-colors: active) {
      color: CanvasText;
    }
    @media print {
      &:not([data-direction]) {
        visibility: hidden;
      }
    }
  }

  @media screen {
    thead[data-ue-sticky],
    tr[data-ue-sticky] > * {
      position: sticky;
      top: var(--ue-sticky-top, 0px);
      translate: var(--ue-sticky-shift, none);
      z-index: 1;
    }
    /* WebKit can't make a row stick, so its cells do. */
    :where(tr[data-ue-sticky] > :not([bgcolor])) {
      background: inherit;
    }
    :where([data-ue-sticky]:not([bgcolor])) {
      color: var(--sortable-table-header-color, inherit);
      background: var(--sortable-table-header-background, var(--ue-backdrop, Canvas));
    }
  }
`;
