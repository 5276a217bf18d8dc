import { ADDED } from '../../base/element/added.js';
import { isElement } from '../../toolkit/nodes/tree.js';
import { LINE_BREAK, machineText, tidy } from '../../values/tidy.js';
import { CONVENTIONS } from './conventions.js';
import { type DecorationTest, decorationTests } from './decoration.js';
import { LimitError } from './grid.js';
import { isHidden } from './parts.js';

const MAX_CELL_TEXT = 1_000_000;

export interface CellText {
  text: string;
  /** A hidden sort key that stands before the text. */
  key?: string;
  /** The start of the text, up to the end of its first element. It may be a label. */
  lead?: string;
  /** Whether it came from a form control, which can change without any mutation. */
  isLive?: boolean;
}

const SKIPPED = `script,style,template,noscript,table,rt,rp,svg,.reference,.footnote-ref,[role=doc-noteref],[href^="#_ftn"],[href^="#fn"],[style*="visibility:hidden"],[style*="visibility: hidden"],${ADDED}`;
const isOneCellTable = (element: Element): boolean =>
  element.localName === 'table' && element.querySelectorAll('td,th').length === 1;

const BREAKS = /^(?:br|p|div|li|h\d|dd|dt)$/;

/** Whether a part of a cell is beside its text rather than of it, such as a footnote or a list to choose from. */
export const isAside = (element: Element): boolean =>
  element.matches(`${SKIPPED},select,textarea,sup:has(a),a[href^="#"]>sup`) &&
  element.localName !== 'svg';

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

function gather(
  parent: Element,
  found: CellText,
  usesValues: boolean,
  isDecoration?: DecorationTest,
): void {
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE) found.text += node.nodeValue;
    if (!isElement(node)) continue;
    const isWrapper = usesValues && isOneCellTable(node);
    // A change inside a nested table is not reported as this cell's.
    if (isWrapper) found.isLive = true;
    else if (node.matches(SKIPPED)) continue;
    if (!isHidden(node) && isDecoration?.(node, found.text)) continue;
    const name = node.localName;
    const value = usesValues ? statedValue(node, found) : /select|textarea/.test(name) ? '' : null;
    if (isHidden(node) || node.classList.contains('sortkey')) {
      if (!found.text.trim()) found.key ??= (value ?? machineText(node.textContent!)) || undefined;
    } else if (value != null) {
      // A bar beside its own number, as in <meter> 45%, would say it twice.
      if (!/meter|progress/.test(name) || parent.textContent!.trim() === node.textContent!.trim())
        found.text += value;
    } else if (name === 'sup') {
      const raised = node.textContent!.trim();
      // A link or a bracket makes it a footnote; otherwise it is a power or a word's ending.
      if (node.querySelector('a') || parent.matches('a[href^="#"]') || /^[[(]/.test(raised))
        continue;
      const isPower = /\d$/.test(raised) || (/\d$/.test(found.text) && /^\p{L}/u.test(raised));
      found.text += usesValues && isPower ? `^${raised}` : raised;
    } else {
      const gap = BREAKS.test(name) ? LINE_BREAK : '';
      found.text += gap;
      gather(node, found, usesValues, isDecoration);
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
    gather(cell, fuller, true, isDecoration);
    const addsFigure =
      !/\p{N}/u.test(found.text) &&
      /^[^\p{L}\p{N}]*\p{N}/u.test(fuller.text) &&
      /^\s*(?:\P{Lu}|$)/u.test(found.text);
    if (!/[\p{L}\p{N}]/u.test(found.text) || addsFigure) found = fuller;
  }
  return found;
}

function withinLimit(found: CellText): CellText {
  if (found.text.length + (found.key?.length ?? 0) <= MAX_CELL_TEXT) return found;
  throw new LimitError(`A cell holds over ${MAX_CELL_TEXT} characters. Give it a data-sort-value`);
}

/** What a cell says, read from its nodes alone. A header's label leaves values out. */
export function cellText(cell: Element, usesValues = true): CellText {
  let found: CellText = { text: '' };
  const value = usesValues ? statedValue(cell, found) : null;
  if (value != null) found.text = value;
  else if (!cell.firstElementChild) found.text = cell.textContent!;
  else {
    if (usesValues) found = gatherValue(cell);
    else gather(cell, found, false);
    if (!found.text.trim()) {
      const box =
        usesValues && cell.querySelector<HTMLInputElement>('[type=checkbox],[type=radio]');
      const named = cell.querySelector(`[alt]:not([alt=""]),[aria-label]:not(${ADDED})`);
      const name = named?.getAttribute('alt') ?? named?.getAttribute('aria-label');
      found.text = box
        ? `${Number(box.checked)}`
        : (name ?? cell.querySelector('svg')?.textContent ?? '');
    }
  }
  return withinLimit(found);
}

/** The words that name a header or a row. */
export const labelOf = (cell: Element): string => tidy(cellText(cell, false).text);
