// A button that opens a list of checkboxes.
import { node, type Drawing } from '../../../../base/element/draw.js';
import { backdropOf } from '../../../../base/floating/backdrop.js';
import { Positioner } from '../../../../base/floating/positioner.js';
import { css } from '../../../../toolkit/nodes/css.js';
import { flatAncestry, isRendered, rootOf } from '../../../../toolkit/nodes/tree.js';
import type { ControlProps } from '../controls/props.js';

export interface Choice {
  label: string;
  /** Shown at the end of its line. */
  count?: string;
  isChecked: boolean;
  isLocked?: boolean;
  toggle(): void;
}

export interface Checklist {
  /** The button's id. */
  id: string;
  part: string;
  name: string;
  text: string;
  /** The button's name, where its label alone would not say what is chosen. */
  spoken?: string;
  choices(): Choice[];
  /** Whether a choice's label answers to what is typed. Without it, the list has no field. */
  answers?(label: string, typed: string): boolean;
}

/** A longer list gets a field that narrows it. */
const SHORT_LIST = 10;
const MAX_DRAWN = 300;

/** Keeps an open list beside its button, through scrolling and resizing. */
function follow(list: HTMLElement, button: HTMLElement): void {
  const positioner = new Positioner(list, button);
  list.style.setProperty('--ue-surface', backdropOf(button.parentElement!));
  list.style.direction = getComputedStyle(button).direction;
  const step = (): void => {
    if (!list.matches(':popover-open')) return;
    if (!isRendered(button)) return list.hidePopover();
    positioner.follow({ side: 'bottom', align: 'start' });
    requestAnimationFrame(step);
  };
  requestAnimationFrame(step);
}

const choiceOf = ({ label, count, isChecked, isLocked, toggle }: Choice): Drawing =>
  node(
    'label',
    { part: 'choice', key: label },
    node('input', {
      type: 'checkbox',
      '.checked': isChecked,
      // A disabled box would lose the focus.
      'aria-disabled': !!isLocked && 'true',
      '@click': (event: Event) =>
        (event.currentTarget as Element).ariaDisabled && event.preventDefault(),
      '@change': toggle,
    }),
    node('span', {}, label),
    !!count && [' ', node('span', { class: 'tally' }, `(${count})`)],
  );

function contentsOf(
  { choices, answers }: Checklist,
  { uiState, actions, message, format }: ControlProps,
): Drawing[] {
  const all = choices();
  const typed = uiState.narrowing?.trim();
  const left = typed && answers ? all.filter(({ label }) => answers(label, typed)) : all;
  const drawn = left.slice(0, MAX_DRAWN);
  const field = node('input', {
    part: 'find',
    type: 'text',
    autocomplete: 'off',
    'aria-label': message('findValue'),
    placeholder: message('findValue'),
    '@input': ({ target }: Event) =>
      actions.setUiState({ narrowing: (target as HTMLInputElement).value }),
  });
  const range = { first: format(1), last: format(drawn.length), count: format(left.length) };
  const remark =
    left.length === 0
      ? message('noValues')
      : left.length > drawn.length && message('rowRange', range);
  return [
    ...(answers && all.length > SHORT_LIST ? [field] : []),
    node('div', { class: 'choices' }, drawn.map(choiceOf)),
    node('p', { role: 'status' }, remark),
  ];
}

/** The button and its list. The browser opens and closes a popover, but in a shadow root does not always give the focus back. */
export function checklist(list: Checklist, props: ControlProps): [button: Drawing, list: Drawing] {
  const { id, part, name, text, spoken } = list;
  const { uiState, actions } = props;
  const isOpen = uiState.openList === id;
  const toggling = ({ newState, currentTarget }: ToggleEvent): void => {
    const box = currentTarget as HTMLElement;
    const root = rootOf(box);
    const button = root.getElementById(id)!;
    if (newState === 'open') {
      actions.setUiState({ openList: id, narrowing: '' });
      follow(box, button);
    } else if (box.contains(root.activeElement)) button.focus({ preventScroll: true });
  };
  const toggled = ({ newState }: ToggleEvent): unknown =>
    newState === 'closed' && isOpen && actions.setUiState({ openList: undefined });
  const left = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    const box = rootOf(currentTarget as Element).getElementById(`${id}-list`);
    const next = relatedTarget as Element | null;
    if (!next || !box?.matches(':popover-open')) return;
    // A press on something that takes no focus gives it to a box around us. The browser closes the list if that was outside.
    const isElsewhere = next.id !== id && !box.contains(next) && !flatAncestry(box).includes(next);
    if (isElsewhere) box.hidePopover();
  };
  return [
    node(
      'button',
      {
        part,
        id,
        type: 'button',
        class: 'opener',
        popovertarget: `${id}-list`,
        'aria-expanded': `${isOpen}`,
        'aria-label': spoken,
        '@focusout': left,
      },
      node('span', {}, text),
    ),
    node(
      'div',
      {
        part: 'list',
        key: id,
        id: `${id}-list`,
        popover: 'auto',
        tabindex: -1,
        role: 'group',
        'aria-label': name,
        '@beforetoggle': toggling,
        '@toggle': toggled,
        '@focusout': left,
      },
      isOpen && contentsOf(list, props),
    ),
  ];
}

export const styles = css`
  .opener {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.6em;

    > span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    &::after {
      content: '';
      flex: none;
      width: 0.35em;
      height: 0.35em;
      margin-top: -0.25em;
      border: solid;
      border-width: 0 2px 2px 0;
      rotate: 45deg;
    }
  }

  [part='list'] {
    position: fixed;
    inset: auto;
    box-sizing: border-box;
    flex-direction: column;
    width: max-content;
    min-width: min(13em, 90vw);
    max-width: min(24em, var(--ue-width, 90vw));
    max-height: min(24em, 45vh, var(--ue-height, 45vh));
    margin: 0;
    padding: 0.35em;
    border: var(--ue-border);
    border-radius: var(--ue-radius);
    color: var(--unobtrusive-text, inherit);
    background: var(--unobtrusive-surface, var(--ue-surface, Canvas));
    box-shadow: 0 4px 16px #0003;

    &:popover-open {
      display: flex;
    }

    > p:not(:empty) {
      padding: 0.4em;
    }
  }

  [part='find'] {
    flex: none;
    margin-bottom: 0.35em;
  }

  .choices {
    overflow-y: auto;
    overscroll-behavior: contain;
  }

  [part='choice'] {
    display: flex;
    align-items: center;
    gap: 0.5em;
    min-height: calc(var(--ue-control) - 2px);
    padding-inline: 0.4em;
    border-radius: calc(var(--ue-radius) / 2);
    cursor: pointer;

    &:hover {
      background: #8882;
    }

    > input {
      flex: none;
      width: 1.1em;
      min-width: 0;
      height: 1.1em;
      min-height: 0;
      outline-offset: 1px;
    }

    > [aria-disabled] {
      opacity: 0.5;
    }
  }

  .tally {
    margin-inline-start: auto;
    opacity: 0.8;
    font-variant-numeric: tabular-nums;
  }
`;
