import { isElement } from '../../toolkit/nodes/tree.js';
import { LINE_BREAK, machineText } from '../../values/tidy.js';
import { BREAKS, checkLength, pictureName } from '../cells/cell-text.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { isHidden } from '../cells/parts.js';
import { decorationTests, type DecorationTest } from './decoration.js';
import { isLeftOut, TICK_BOX } from './shown-text.js';

export interface CellText {
  text: string;
  /** A hidden sort key that stands before the text. */
  key?: string;
  /** The start of the text, up to the end of its first element. It may be a label. */
  lead?: string;
  /** Whether it came from a form control, which can change without any mutation. */
  isLive?: boolean;
}

const isOneCellTable = (element: Element): boolean =>
  element.localName === 'table' && element.querySelectorAll('td,th').length === 1;

/** The value that an element states in place of its content, if it does. */
function statedValue(element: Element, found: CellText): string | null | undefined {
  for (const name of element.hasAttributes() ? CONVENTIONS.values : []) {
    // Inside a cell, the looser names often belong to some widget.
    const value =
      (/^t[dh]$/.test(element.localName) || /sort/.test(name)) && element.getAttribute(name);
    if (typeof value === 'string') return machineText(value);
  }
  const control = element as HTMLInputElement & HTMLSelectElement;
  switch (element.localName) {
    case 'time':
      return element.getAttribute('datetime');
    case 'data':
    case 'meter':
    case 'progress':
      return element.hasAttribute('value') ? machineText(control.value) : null;
    case 'select':
      found.isLive = true;
      return control.selectedOptions[0]?.text ?? '';
    case 'input':
    case 'textarea':
      found.isLive = true;
      if (/checkbox|radio|hidden|password|button|submit|image/.test(control.type)) return '';
      return /number|range/.test(control.type) ? machineText(control.value) : control.value;
  }
}

function gather(parent: Element, found: CellText, isDecoration?: DecorationTest): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) found.text += node.nodeValue;
    if (!isElement(node)) continue;
    const isWrapper = isOneCellTable(node);
    // A change inside a nested table is not reported as this cell's.
    if (isWrapper) found.isLive = true;
    else if (node.matches('table,svg') || isLeftOut(node)) continue;
    if (!isHidden(node) && isDecoration?.(node, found.text)) continue;
    const name = node.localName;
    const value = statedValue(node, found);
    if (isHidden(node) || node.classList.contains('sortkey')) {
      if (!found.text.trim()) found.key ??= (value ?? machineText(node.textContent!)) || undefined;
    } else if (value != null) {
      // A bar beside its own number, as in <meter> 45%, would say it twice.
      if (!/meter|progress/.test(name) || parent.textContent!.trim() === node.textContent!.trim())
        found.text += value;
    } else if (name === 'sup') {
      const raised = node.textContent!.trim();

      const isPower = /\d$/.test(raised) || (/\d$/.test(found.text) && /^\p{L}/u.test(raised));
      found.text += isPower ? `^${raised}` : raised;
    } else {
      const gap = BREAKS.test(name) ? LINE_BREAK : '';
      found.text += gap;
      gather(node, found, isDecoration);
      if (found.lead === undefined && /\S/.test(found.text)) found.lead = found.text;
      found.text += gap;
    }
  }
}

/** Reads a cell without its decoration, unless that is where the value is. */
function gatherValue(cell: Element): CellText {
  let found: CellText = { text: '' };
  for (const isDecoration of decorationTests(cell)) {
    const fuller: CellText = { text: '' };
    gather(cell, fuller, isDecoration);
    const addsFigure =
      !/\p{N}/u.test(found.text) &&
      /^[^\p{L}\p{N}]*\p{N}/u.test(fuller.text) &&
      /^\s*(?:\P{Lu}|$)/u.test(found.text);
    if (!/[\p{L}\p{N}]/u.test(found.text) || addsFigure) found = fuller;
  }
  return found;
}

/** The value that a cell sorts by, read from its nodes alone. */
export function cellValue(cell: Element): CellText {
  let found: CellText = { text: '' };
  const value = statedValue(cell, found);
  if (value != null) found.text = value;
  else if (!cell.firstElementChild) found.text = cell.textContent!;
  else {
    found = gatherValue(cell);
    if (!found.text.trim()) {
      const box = cell.querySelector<HTMLInputElement>(TICK_BOX);
      found.text = box ? `${Number(box.checked)}` : pictureName(cell);
    }
  }
  checkLength(found.text.length + (found.key?.length ?? 0));
  return found;
}
