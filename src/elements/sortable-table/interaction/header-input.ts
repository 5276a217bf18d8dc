import { Inputs } from '../../../base/input/inputs.js';
import { isReplacedSortLink } from '../known-sorters.js';

// Longer than a pointer takes to cross a header on its way elsewhere.
const REST_MS = 60;

// Further than a hand slips in a click.
const DRAG_PIXELS = 6;

export interface HeaderInput {
  /** The column that an event is meant for, unless it is on a control of the author's. */
  columnFor(event: Event): number | undefined;
  /** A press or a click has set out for a column. Other scripts have yet to hear of it. */
  press(event: Event): void;
  /** The visitor picked a column; `adds` if Shift was held. */
  choose(column: number, adds: boolean): void;
  /** The pointer or the focus has come to rest on a column, which may well be picked next. */
  approach(column: number): void;
}

/** Reports what a visitor does in a table's header. */
export function watchHeader(
  table: HTMLTableElement,
  inputs: Inputs,
  signal: AbortSignal,
  { columnFor, press, choose, approach }: HeaderInput,
): void {
  // Firefox leaves Shift out of the click that a key makes on an author's button.
  let wasShiftDown = false;
  let down: { x: number; y: number; column?: number; target: EventTarget | null } | undefined;
  let timer: number | undefined;

  /** Resizing a column, selecting text and dragging out of a field all end in a click. */
  const endsDrag = (event: MouseEvent, column: number): boolean => {
    if (!down || event.detail === 0) return false;
    const staysOnButton =
      event.target === down.target && !!(event.target as Element).closest('button');
    const distance = Math.hypot(event.x - down.x, event.y - down.y);
    return down.column !== column || (distance > DRAG_PIXELS && !staysOnButton);
  };

  const notePress = (event: MouseEvent): void => {
    const column = columnFor(event);
    if (column !== undefined) press(event);
    if (event.type !== 'mousedown') return;
    down = { x: event.x, y: event.y, column, target: event.target };
    // Shift and repeated clicks would otherwise select the header's text.
    if (column !== undefined && (event.shiftKey || event.detail > 1)) event.preventDefault();
  };

  const click = (event: MouseEvent): void => {
    const column = columnFor(event);
    const link = (event.target as Element).closest('a[href]');
    const opensTab = !!link && (event.ctrlKey || event.metaKey);
    if (column !== undefined && !event.defaultPrevented && !endsDrag(event, column) && !opensTab) {
      if (link && isReplacedSortLink(link)) event.preventDefault();
      choose(column, event.shiftKey || (wasShiftDown && event.detail === 0));
    }
    wasShiftDown = false;
    down = undefined;
  };

  const pressKey = ({ key, shiftKey }: KeyboardEvent): void => {
    wasShiftDown = shiftKey && (key === 'Enter' || key === ' ');
  };
  const near = (event: Event): void => {
    const column = columnFor(event);
    clearTimeout(timer);
    if (column !== undefined) timer = setTimeout(approach, REST_MS, column);
  };

  inputs.onTarget(table, 'keydown', pressKey, { signal });
  inputs.onTarget(table, 'mousedown', notePress, { signal, capture: true });
  inputs.onTarget(table, 'click', notePress, { signal, capture: true });
  inputs.onTarget(table, 'click', click, { signal });
  for (const type of ['pointerover', 'focusin', 'pointerleave'])
    inputs.onTarget(table, type, near, { signal });
  signal.addEventListener('abort', () => clearTimeout(timer));
}
