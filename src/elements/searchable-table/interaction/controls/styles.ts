import { css } from '../../../../toolkit/nodes/css.js';

export const controlStyles = css`
  /* A stand-in only lends its tag. Rules for the page's own elements are not meant for it. */
  :host([data-side]) {
    all: unset !important;
    display: contents !important;
  }

  .holder {
    position: sticky;
    inset-inline-start: 0;
    flex: none;
    align-self: stretch;

    &[data-hanging] {
      position: absolute;
      inset: auto;
      width: 0;
      height: 0;
      place-self: start;
    }

    &[data-away] {
      display: none;
    }
  }

  /* It widens a box that fits its content only as far as a field needs. */
  .place {
    display: grid;
    grid-template-columns: minmax(0, 1fr);

    &::before {
      content: '';
      width: 280px;
      max-width: 100%;
    }
  }

  .frame {
    --ue-accent: var(--unobtrusive-accent, currentColor);
    --ue-border: 1px solid
      var(--searchable-table-border-color, var(--unobtrusive-border-color, #888));
    --ue-radius: var(--searchable-table-radius, var(--unobtrusive-radius, 5px));
    --ue-control: max(2.3em, 28px);
    container-type: inline-size;
    box-sizing: border-box;
    /* Until the table has been measured, it is taken for a narrow one. */
    width: min(var(--ue-span, 750px), 100%);
    margin-inline-start: clamp(0px, var(--ue-start, 0px), 100% - var(--ue-span, 750px));
    padding-block: var(--ue-slack, 0);
    background: var(--ue-background, none);
    font-family: var(--unobtrusive-font);
    font-size: var(--searchable-table-font-size, 0.9em);
    font-weight: normal;
    line-height: 1.3;
    text-align: start;
    text-indent: 0;
    white-space: normal;
    overflow-wrap: break-word;
    word-break: normal;
    accent-color: var(--unobtrusive-accent, auto);
  }

  [data-hanging] .place {
    position: absolute;
    left: var(--ue-x, 0);
    top: var(--ue-y, 0);
    width: min(var(--ue-span, 0px), 100vw);
  }

  [data-hanging][data-side='top'] .place {
    top: auto;
    bottom: calc(-1 * var(--ue-y, 0px));
  }

  [data-hanging] .frame {
    margin: 0;
  }

  [part='bar'] {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 0.5em 0.75em;
    padding-block: 0.5em 0.75em;
  }

  [part='pager'] {
    display: flex;
    align-items: center;
    gap: 0.3em;
    padding-block: 0.75em 0.25em;
    white-space: nowrap;
  }

  [part~='control'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.2em;
    min-width: 0;
    max-width: 100%;
  }

  /* No width depends on a control's values, so nothing moves when they arrive or are counted. */
  [part~='field-control'] {
    flex: 999 1 12em;
    max-width: 20em;
  }

  [part~='filter-control'] {
    flex: 999 1 9em;
    max-width: 14em;
  }

  [part~='page-size-control'] {
    display: flex;
    align-items: center;
    gap: 0.5em;
  }

  input,
  select,
  button {
    box-sizing: border-box;
    min-width: 2.3em;
    max-width: 100%;
    min-height: var(--ue-control);
    margin: 0;
    padding: 0 0.6em;
    border: var(--ue-border);
    border-radius: var(--ue-radius);
    /* A box that scrolls would cut an outline off. */
    outline-offset: -1px;
    color: var(--unobtrusive-text, inherit);
    background: var(--unobtrusive-surface, none);
    font: inherit;
    text-overflow: ellipsis;
  }

  :focus-visible {
    outline-color: var(--unobtrusive-accent, revert);
  }

  option {
    color: var(--unobtrusive-text, CanvasText);
    background: var(--unobtrusive-surface, Canvas);
  }

  button {
    flex: none;
    cursor: pointer;

    &:hover,
    &[aria-current] {
      background-image: linear-gradient(#8883, #8883);
    }

    &[aria-current] {
      border-color: var(--ue-accent);
      color: var(--unobtrusive-accent, var(--unobtrusive-text, inherit));
      font-weight: bold;
      text-decoration: underline;
    }

    &[aria-disabled] {
      background-image: none;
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

  .filters,
  .numbers {
    display: contents;
  }

  .summary,
  .tools {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 0.4em 0.75em;
    min-width: 0;
  }

  /* What comes and goes shares one line, whose room is set aside, so that the table does not move. */
  .summary {
    /* It takes only the room that the controls leave. */
    flex: 1 1 16em;
    column-gap: 0.5em;
    min-height: var(--ue-control);

    &[data-chips] {
      flex-basis: 40em;
    }
  }

  [part='status'] {
    margin-inline-end: 0.25em;
  }

  [part='chip'] {
    display: flex;
    align-items: center;
    gap: 0.4em;
    min-height: max(1.9em, 28px);
    border-color: var(--unobtrusive-accent, transparent);
    background-image: linear-gradient(#8883, #8883);

    > :first-child {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
  }

  [part='hint'] {
    flex: 1;
    overflow: hidden;
    opacity: 0.8;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  [part='hint'],
  [part='more'],
  [data-in-menu],
  .sign {
    display: none;
  }

  [part='bar']:not([data-active]) > :first-child:focus-within ~ .summary [part='hint'] {
    display: block;
  }

  [part='note'],
  [part='ticks'],
  [part='bar'] > [part='error'] {
    flex-basis: 100%;
    min-height: 1.3em;
  }

  .frame > [part='note'] {
    padding-top: 0.4em;
  }

  [part='error'] {
    font-weight: bold;
  }

  [part='range'] {
    margin-inline: 0.5em;
    overflow: hidden;
    text-overflow: ellipsis;
  }

  .count {
    padding: 0.1em 0.45em;
    border: 1px solid var(--ue-accent);
    border-radius: 1em;
    font-size: 0.85em;
    font-weight: bold;
  }

  /* The field and one button come first, and the rest opens from that. */
  @container (max-width: 34em) {
    [part='bar'] {
      gap: 0.3em 0.5em;
      padding-block: 0.25em 0.4em;
    }

    [part='more'] {
      display: block;
    }

    [part~='field-control'] {
      flex-basis: 7em;
      max-width: none;
    }

    .filters {
      display: flex;
      flex: 1 1 100%;
      flex-wrap: wrap;
      align-items: end;
      gap: 0.5em;
      min-width: 0;
      padding-block: 0.3em;
    }

    [part~='filter-control'] {
      max-width: none;
    }

    [part='bar'] > .summary,
    .tools {
      flex-basis: 100%;
    }

    .summary,
    [part='clear'] {
      min-height: max(1.9em, 28px);
    }

    [part='bar']:not([data-unfolded]) {
      .filters,
      .tools {
        display: none;
      }

      [data-in-menu] {
        display: flex;
      }
    }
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
  }

  @media (pointer: coarse) {
    .frame {
      --ue-control: 44px;
    }

    input,
    select,
    button {
      min-width: 44px;
    }

    /* These are lower than a finger, so their reach is extended. */
    :is([part='chip'], [part='clear']) {
      position: relative;

      &::after {
        content: '';
        position: absolute;
        inset: min(0px, 50% - 22px) 0;
        z-index: -1;
      }
    }

    /* iOS zooms in on a field with smaller text. */
    input,
    select {
      font-size: max(1em, 16px);
    }
  }

  /* Paper says what was searched for, and has nothing to press. */
  @media print {
    [part='pager'],
    [part='bar']:not([data-active]),
    [part='bar'] :is(.filters, .tools, [part='more'], [part='clear'], [part='show-ticked']),
    [part='chip'] > :last-child,
    [part='note']:empty {
      display: none;
    }

    [data-in-menu] {
      display: flex;
    }

    .frame {
      padding: 0;
    }
  }
`;
