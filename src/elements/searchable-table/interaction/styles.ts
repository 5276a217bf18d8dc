import { css } from '../../../toolkit/nodes/css.js';

/** Any `::highlight` rule makes every element slower to style, so it is there only while there are matches. */
export const matchStyles = css`
  ::highlight(searchable-table) {
    color: var(--searchable-table-match-color, #000);
    background-color: var(--searchable-table-match-background, #ffe066);
  }
`;

export const controlStyles = css`
  [part='bar'],
  [part='pager'] {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.4em 0.75em;
    margin-block: 1.1em 0.75em;
    font-size: var(--searchable-table-font-size, 0.9em);
    line-height: 1.3;
    text-align: start;
  }
  [part='pager'] {
    align-items: center;
    /* Room that a shorter page has left, so that the buttons stay under the pointer. */
    padding-top: var(--ue-slack, 0);
  }
  label,
  .field {
    display: grid;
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
  [part='status'] {
    padding-block: 0.5em;
  }
  /* It has a line of its own from the start, so that the table does not move when it is needed. */
  [part='note'] {
    flex-basis: 100%;
    min-height: 1.3em;
  }
  .buttons {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.3em;
  }
  @media (pointer: coarse) {
    input,
    select,
    button {
      min-width: 44px;
      min-height: 44px;
      /* iOS zooms in on a field with smaller text. */
      font-size: max(1em, 16px);
    }
  }
  @media print {
    [part='pager'],
    [part='bar']:not([data-active]),
    [part='note']:not([data-active]),
    button {
      display: none;
    }
  }
`;
