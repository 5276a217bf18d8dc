import { css } from '../../../../toolkit/nodes/css.js';

export const controlStyles = css`
  /* As a caption of its table, it shows, hides, moves and scrolls with that, and inherits its look. */
  :host {
    all: unset !important;
    display: var(--ue-holder, table-caption) !important;
    caption-side: top !important;
    grid-column: 1 / -1 !important;
    background-color: inherit !important;
  }

  :host([data-side='bottom']) {
    caption-side: bottom !important;
  }

  :host([data-hanging]) {
    position: absolute !important;
    inset: 100% 0 auto !important;
    display: block !important;
  }

  :host([data-hanging][data-side='top']) {
    inset: auto 0 100% !important;
  }

  :host([data-block]) {
    position: sticky !important;
    inset-inline-start: 0 !important;
  }

  :host([data-beside]),
  :host([data-block]) {
    display: block !important;
  }

  /* It never makes a table wider than a field needs. */
  .place {
    contain: inline-size;
    min-width: min(var(--ue-least, 9em), var(--ue-room, 100vw));
  }

  /* It stays in view in a box that scrolls sideways, and may reach past a narrow table into free room. */
  .frame {
    container-type: inline-size;
    position: sticky;
    inset-inline-start: 0;
    box-sizing: border-box;
    min-width: min(var(--ue-free, 0px), 52em);
    max-width: var(--ue-room, none);
    padding-block: var(--ue-slack-before, 0) var(--ue-slack-after, 0);
    padding-inline: var(--ue-inset, 0);
    background: var(--ue-background, none);
    font-size: var(--searchable-table-font-size, 0.9em);
    font-weight: normal;
    line-height: 1.3;
    text-align: start;
    text-indent: 0;
    white-space: normal;
  }

  [part='bar'],
  [part='pager'] {
    display: flex;
    align-items: end;
    gap: 0.4em 0.75em;
    padding-block: 0.5em 0.75em;
  }

  [part='bar'] {
    flex-wrap: wrap;
  }

  [part='pager'] {
    align-items: center;
    gap: 0.3em;
    padding-block: 0.75em var(--ue-foot, 0.25em);
    white-space: nowrap;
  }

  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
    min-width: 0;
    max-width: 100%;
  }

  .field:first-child {
    flex: 0 1 18em;
  }

  input,
  select,
  button {
    box-sizing: border-box;
    min-width: 2.3em;
    max-width: 100%;
    min-height: max(2.3em, 28px);
    margin: 0;
    padding: 0 0.6em;
    border: 1px solid var(--searchable-table-border-color, #888);
    border-radius: var(--searchable-table-radius, 5px);
    /* A box that scrolls would cut an outline off. */
    outline-offset: -1px;
    color: inherit;
    background: none;
    font: inherit;
  }

  select {
    max-width: min(16em, 100%);
  }

  option {
    color: CanvasText;
    background: Canvas;
  }

  button {
    flex: none;
    cursor: pointer;

    &:hover {
      background: #8883;
    }

    &[aria-current] {
      border-color: currentColor;
      background: #8883;
      font-weight: bold;
      text-decoration: underline;
    }

    &[aria-disabled] {
      background: none;
      opacity: 0.5;
      cursor: default;
    }
  }

  p {
    margin: 0;
  }

  /* Where English stands in for a missing translation, a right-to-left page would shuffle its words and numbers. */
  [part='status'],
  [part='range'] {
    unicode-bidi: plaintext;
  }

  /* What comes and goes shares one line, so that the table does not move. */
  .line {
    display: flex;
    flex: 1 1 15em;
    align-items: center;
    gap: 0.75em;
    min-width: 0;
    min-height: max(2.3em, 28px);
  }

  [part='hint'] {
    display: none;
    flex: 1;
    overflow: hidden;
    opacity: 0.8;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='bar']:not([data-active]) > :first-child:focus-within ~ .line [part='hint'] {
    display: block;
  }

  [part='note'],
  [part='ticks'] {
    flex-basis: 100%;
    min-height: 1.3em;
  }

  [part='range'] {
    margin-inline: 0.5em;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .numbers {
    display: contents;
  }

  .sign {
    display: none;
  }

  /* The pager keeps to one line by dropping the numbers, and then the words. */
  @container (max-width: 38em) {
    .numbers {
      display: none;
    }

    [part='pager'] {
      justify-content: space-between;
    }

    [part='next'] {
      order: 1;
    }
  }

  @container (max-width: 18em) {
    .sign {
      display: inline;
    }

    [part='range'] {
      margin: 0;
      font-size: 0.85em;
    }

    .word {
      display: none;
    }

    .line {
      flex-wrap: wrap;
    }
  }

  @media (pointer: coarse) {
    input,
    select,
    button,
    .line {
      min-width: 44px;
      min-height: 44px;
    }

    /* iOS zooms in on a field with smaller text. */
    input,
    select {
      font-size: max(1em, 16px);
    }
  }

  @media print {
    [part='pager'],
    [part='bar']:not([data-active]),
    [part='note']:not([data-active]),
    .size,
    button {
      display: none;
    }
  }
`;
