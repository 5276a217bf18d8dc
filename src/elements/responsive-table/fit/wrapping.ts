import { cellsOf } from '../../../table/cells/parts.js';
import { shownRows } from '../table-parts.js';
import { LONGEST_WORD } from './cramped.js';

const LONGEST_CODE = 22;
const NOTE_MARK = /\[\w+\]/g;
const LONG_WORD = /* @__PURE__ */ new RegExp(`\\S{${LONGEST_WORD + 1}}`);

/** A `code` stays on one line, `prose` gets a width at which it can be read, and an `address` may break anywhere. */
export function wrappingOf(content: string): 'code' | 'prose' | 'address' | undefined {
  const text = content.trim().replace(/\s+/g, ' ');
  if (text.length > LONGEST_WORD) return LONG_WORD.test(text) ? 'address' : 'prose';
  const mayBreak = /[^\p{sc=Latin}\d.,]/u.test(text.slice(1, -1));
  const isDateOrCode = /\p{Nd}|^\P{Ll}{0,10}$/u.test(text.replace(NOTE_MARK, ''));
  if (mayBreak && isDateOrCode && text.length <= LONGEST_CODE) return 'code';
}

/** The cells on show whose text needs one of those. Headers may wrap as they will. */
export function wrappingsIn(table: HTMLTableElement): Map<Element, string> {
  const wrappings = new Map<Element, string>();
  for (const row of shownRows(table)) {
    if (row.parentNode === table.tHead) continue;
    for (const cell of cellsOf(row)) {
      const wrapping = wrappingOf(cell.textContent!);
      if (wrapping) wrappings.set(cell, wrapping);
    }
  }
  return wrappings;
}
