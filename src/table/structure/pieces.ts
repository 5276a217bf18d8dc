// The one reading of a cell's markup. Sorting, searching, filtering and saving all start from its pieces.
import { isElement, isText } from '../../toolkit/nodes/tree.js';
import { isFree } from '../../values/free.js';
import { LINE_BREAK, machineText } from '../../values/tidy.js';
import { BREAKS, isNoteMark, NOT_TEXT } from '../cells/cell-text.js';
import { CONVENTIONS } from '../cells/conventions.js';
import { isHidden } from '../cells/parts.js';
import { sampledLook, type LookFinder } from './looks.js';
import { readRaised } from './raised.js';

export const FIELD = 'input,select,textarea';
export const TICK_BOX = '[type=checkbox],[type=radio]';

const CLOSED =
  'dialog:not([open]),[popover],details:not([open])>:not(summary),[role=menu],[role=tooltip],.dropdown-menu,[aria-haspopup][aria-expanded=false]+:is(ul,div,menu)';
const LEFT_OUT = `${NOT_TEXT},${CLOSED},title,desc,annotation,datalist`;
const LIGATURE = '[class*=material-icons],[class*=material-symbols]';
const ICON = `[aria-hidden=true i]:not(del,ins),[role=img],svg,${LIGATURE}`;
const FOR_SCREEN_READERS =
  '[class*=sr-only],[class*=visually-hidden],[class*=visuallyhidden],[class*=screen-reader],.show-for-sr';
const BUTTON = 'button,[role=button],a[class*=btn],a[class*=button]';
const BADGE = 'sup,[class*=badge],[class*=pill]';
const APART = 'td,th,button,a[class*=btn],a[class*=button],[class*=badge]';
const STRUCK = 'del,s,strike';
const WORD = /[\p{L}\p{N}]/u;

/** What a piece takes from the elements around it. */
interface Setting {
  /** For screen readers alone. */
  isSpoken?: boolean;
  /** The name of an icon, which its font draws as a picture. */
  isLigature?: boolean;
  /** An icon, a button behind the value, or a badge in front of a figure. */
  isDecoration?: boolean;
  /** In a link that is a decoration only by looking like a button. */
  isButtonLink?: boolean;
  isStruck?: boolean;
  /** In a table of several cells, inside the cell. */
  isNested?: boolean;
  /** In an element that states its value. */
  isStated?: boolean;
}

export interface Piece {
  /** As the visitor reads it. */
  text: string;
  /** As it is sorted, if that differs. */
  value?: string;
  /** The node that holds this very text, if one does. */
  node?: Text;
  setting: Setting;
  /** Whether an element ends with it. */
  endsElement?: boolean;
  /** Whether it is the gap where the markup starts or ends a line. */
  endsLine?: boolean;
}

export interface CellContent {
  pieces: Piece[];
  /** Hidden text that stands before all that is shown. */
  key?: string;
  /** Whether it can change without any mutation of the cell, as a field can. */
  isLive?: boolean;
}

/** Whether a part of a cell is no part of what it says: a footnote's mark, a ruby reading, a closed menu. */
export const isLeftOut = (element: Element): boolean =>
  element.matches(LEFT_OUT) || isNoteMark(element);

/** The value that an element states in place of its content, if it does. */
export function statedValue(element: Element): string | null {
  if (!element.hasAttributes()) return null;
  for (const name of CONVENTIONS.values) {
    // Inside a cell, the looser names often belong to some widget.
    const value =
      (/^t[dh]$/.test(element.localName) || /sort/.test(name)) && element.getAttribute(name);
    if (typeof value === 'string') return machineText(value);
  }
  if (element.localName === 'time') return element.getAttribute('datetime');
  if (!element.matches(':is(data,meter,progress)[value]')) return null;
  // A bar beside its own number, as in <meter> 45%, would say it twice.
  const isSaid =
    element.localName !== 'data' &&
    element.parentElement!.textContent!.trim() !== element.textContent!.trim();
  return isSaid ? '' : machineText((element as HTMLDataElement).value);
}

function readField(field: HTMLInputElement & HTMLSelectElement): Pick<Piece, 'text' | 'value'> {
  const { type, value } = field;
  if (field.localName === 'select')
    return { text: [...field.selectedOptions].map(({ text }) => text).join(' ') };
  if (/checkbox|radio|hidden|password|file|image/.test(type)) return { text: '' };
  return {
    text: /color|range/.test(type) ? '' : value,
    value: /button|submit/.test(type) ? '' : /number|range/.test(type) ? machineText(value) : value,
  };
}

export const textOfPieces = (pieces: Piece[]): string => pieces.map(({ text }) => text).join('');

export const valueOfPieces = (pieces: Piece[]): string =>
  pieces.map(({ text, value = text, setting }) => (setting.isStated ? '' : value)).join('');

const isPlain = ({ setting }: Piece): boolean => !setting.isDecoration && !setting.isSpoken;

/** The text that follows an element in its parent, or the start of it. */
function textAfter(element: Element): string {
  let node = element.nextSibling;
  while (node && !node.textContent!.trim()) node = node.nextSibling;
  return node?.textContent ?? '';
}

function isDecoration(element: Element, before: Piece[]): boolean {
  if (!element.matches(`${ICON},${BUTTON},${BADGE}`)) return false;
  // A minus or a currency sign belongs to its figure, however it is dressed.
  if (/^\s*[-−\p{Sc}]\s*$/u.test(element.textContent!)) return false;
  if (element.matches(ICON)) return true;
  return before.some((piece) => isPlain(piece) && WORD.test(piece.text))
    ? element.matches(BUTTON)
    : element.matches(BADGE) && /^\s*[-+−]?\p{Sc}?\p{N}/u.test(textAfter(element));
}

/** Cuts what a cell shows into pieces, in reading order. */
export function readCell(cell: Element, lookOf: LookFinder = sampledLook): CellContent {
  const pieces: Piece[] = [];
  const content: CellContent = { pieces };

  function readElement(element: Element, outer: Setting): void {
    const name = element.localName;
    const isHiddenByMarkup = isHidden(element) || element.classList.contains('sortkey');
    const look = isHiddenByMarkup ? 'hidden' : lookOf(element);
    const stated = statedValue(element);
    if (look === 'hidden') {
      const key = stated ?? machineText(element.textContent!);
      // Words that a style sheet hides are a label or a short form, for a screen of another size.
      const isKey = isHiddenByMarkup || /^\s*-?\d/.test(key);
      if (isKey && !valueOfPieces(pieces.filter(isPlain)).trim()) content.key ??= key || undefined;
      return;
    }

    const setting = { ...outer };
    setting.isStruck ||= look === 'struck' || element.matches(STRUCK);
    if (isDecoration(element, pieces)) {
      setting.isButtonLink = !outer.isDecoration && element.matches(`a[href]:not(${ICON})`);
      setting.isDecoration = true;
    }
    if (element.hasAttribute('class')) {
      setting.isSpoken ||= element.matches(FOR_SCREEN_READERS);
      setting.isLigature ||= element.matches(LIGATURE);
    }
    if (name === 'table') setting.isNested ||= element.querySelectorAll('td,th').length > 1;
    const isField = element.matches(FIELD);
    // A change inside a nested table is not reported as this cell's.
    content.isLive ||= isField || name === 'table';

    const endsLine = BREAKS.test(name);
    const isOwnLine = endsLine || look === 'block' || element.matches(APART);
    const isApart = isOwnLine || isField || (setting.isStruck && !outer.isStruck);
    const gap = { text: ' ', value: isOwnLine ? LINE_BREAK : undefined, setting, endsLine };
    if (isApart) pieces.push(gap);
    if (stated !== null) pieces.push({ text: '', value: stated, setting });
    const inner = stated === null ? setting : { ...setting, isStated: true };
    if (isField) {
      pieces.push({
        ...readField(element as HTMLInputElement & HTMLSelectElement),
        setting: inner,
      });
    } else if (name === 'sup' && !setting.isDecoration) {
      const before = textOfPieces(pieces.slice(-8)).slice(-40);
      pieces.push({ ...readRaised(element, before), setting: inner });
    } else readChildren(element, inner);
    if (!isField && name !== 'sup' && stated === null)
      pieces.push({ text: '', setting, endsElement: true });
    if (isApart) pieces.push(gap);
  }

  function readChildren(parent: Element, setting: Setting): void {
    const isClosed = parent.localName === 'details' && !parent.hasAttribute('open');
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (isText(node) && !isClosed) pieces.push({ text: node.data, node, setting });
      else if (isElement(node) && !isLeftOut(node)) readElement(node, setting);
    }
  }

  readChildren(cell, {});
  return content;
}

/** Drops what is struck out, if something has taken its place. A name that is only crossed off stays. */
function withoutReplaced(pieces: Piece[], cell: Element): Piece[] {
  const struck = pieces.filter(({ setting }) => setting.isStruck);
  if (struck.length === 0) return pieces;
  const kept = pieces.filter(({ setting }) => !setting.isStruck);
  const rest = textOfPieces(kept).trim();
  const hasNewFigure = /\p{N}/u.test(textOfPieces(struck)) && (/\p{N}/u.test(rest) || isFree(rest));
  return hasNewFigure || cell.querySelector('ins') ? kept : pieces;
}

/** Ways to read a cell, from the one that leaves out most to the one that leaves out nothing. */
const READINGS: ((piece: Piece) => boolean)[] = [
  isPlain,
  // "1.2K" may be hidden from screen readers, who get "1,200".
  ({ setting }) => !setting.isDecoration,
  () => true,
];

/** The pieces that make up a cell's value: without its decoration, unless that is where the value is. */
export function valuePieces(pieces: Piece[], cell: Element): Piece[] {
  let chosen: Piece[] = [];
  let text = '';
  for (const reading of pieces.every(isPlain) ? [isPlain] : READINGS) {
    const fuller = withoutReplaced(pieces.filter(reading), cell);
    const fullerText = valueOfPieces(fuller);
    const addsFigure =
      !/\p{N}/u.test(text) &&
      /^[^\p{L}\p{N}]*\p{N}/u.test(fullerText) &&
      /^\s*(?:\P{Lu}|$)/u.test(text);
    if (!WORD.test(text) || addsFigure) [chosen, text] = [fuller, fullerText];
  }
  return chosen;
}
