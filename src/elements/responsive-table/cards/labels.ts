// The label that a card shows for a column. All of this reads styles.
import { ADDED } from '../../../base/element/added.js';
import type { Cell } from '../../../table/cells/parts.js';
import { headerName, labelTexts } from '../../../table/header/header-label.js';

const CONTROL = `input,select,[role=checkbox],button:not(${ADDED})`;
const CHOICE_BOX = '[type=checkbox i],[type=radio i],[role=checkbox]';
/** An arrow or a tick is only a control's icon. */
const WORDS = /[\p{L}\p{N}\p{Sc}%#]/u;

const showsLabel = (cell: Cell): boolean =>
  labelTexts(cell).some(({ data }) => WORDS.test(data)) ||
  !!cell.querySelector('img[alt]:not([alt=""])');

/** Such a header is named by its control, as "Select all" or "Filter", and that is untrue of the cells below. */
const isOnlyControl = (cell: Cell): boolean => !!cell.querySelector(CONTROL) && !showsLabel(cell);

export const isOnlyChoiceBox = (cell: Cell): boolean =>
  !!cell.querySelector(CHOICE_BOX) && !showsLabel(cell);

export const nameFrom = (headers: Cell[]): string =>
  headers
    .filter((cell) => !isOnlyControl(cell))
    .map(headerName)
    .filter(Boolean)
    .join(' ');

/** Words beside a box that ticks all of a first column are that box's. In a later column, such as "Read", they name it. */
export const selectsRows = (headers: Cell[], cells: Cell[], x: number): boolean =>
  x === 0 && headers.some((cell) => cell.querySelector(CHOICE_BOX)) && cells.some(isOnlyChoiceBox);
