// A label is often written once, with blank cells under it. Where a first column looks so, a sort keeps
// those rows under their label. That is a guess, so it never writes into a cell or a file.
import type { CellRank } from '../../values/rank.js';
import { readColumn } from '../../values/read-column.js';
import { labelOf } from '../cells/cell-text.js';
import { blankMeaningOf, isBlank, isGap } from './as-above.js';
import { languageHints } from './hints.js';
import { groupsOf } from './order.js';
import type { Structure } from './reader.js';

/** A column with no blank among this many rows is not read any further. */
const FIRST_ROWS = 100;
/** Words, years, dates and times. A blank under an amount is a missing amount. */
const LABEL = /\p{L}|^\d{4}$|\d[-/:]\d|\d\.\d+\.\d/u;
const CALENDAR = /^(?:date|time|weekday|month)$/;

export interface Runs {
  column: number;
  /** For each record, the position of the one that has its label. */
  leaders: number[];
  /** Whether the labels are days, dates or times, as in a timetable. Those are seldom just missing. */
  isCalendar: boolean;
  /** Set for those, and where three labels or more have most of the rows under them. */
  isEvident: boolean;
}

const found = /* @__PURE__ */ new WeakMap<Structure, Runs | undefined>();

const countRuns = (texts: string[]): number =>
  texts.filter((text, y) => text && texts[y + 1] === '').length;

/** Labels for runs of rows never come twice in a group, and mostly have blanks under them. */
function areRunLabels(groups: string[][]): boolean {
  const texts = groups.flat();
  const labels = texts.filter(Boolean);
  const runCount = countRuns(texts);
  const repeatsIn = (group: string[]): boolean =>
    new Set(group.filter(Boolean)).size < group.filter(Boolean).length;
  return (
    runCount > 1 &&
    runCount * 2 >= labels.length &&
    labels.every((label) => LABEL.test(label)) &&
    !groups.some(repeatsIn)
  );
}

/** In 1, 2, blank, 4 the third shares second place. */
const areTiedRanks = (groups: string[][]): boolean =>
  groups.every(
    (group) =>
      group.filter(Boolean).length * 2 > group.length &&
      group.every((text, y) => !text || text.replace(/[.=]$/, '') === `${y + 1}`),
  );

function findRuns({ body, sections, records }: Structure): Runs | undefined {
  const { header } = body;
  const column = header.isFramed ? 1 : 0;
  const hasBlank = records
    .slice(0, FIRST_ROWS)
    .some(({ rows }) => isBlank(body.cellAt(rows[0], column)));
  if (!hasBlank || blankMeaningOf(header, column)) return;

  const groups = [...sections.values()]
    .flatMap(groupsOf)
    .map((group) => group.filter(({ role, rows }) => role === 'data' && !isGap(rows[0])))
    .filter((group) => group.length > 0);
  const texts = groups.map((group) =>
    group.map(({ rows }) => {
      const cell = body.cellAt(rows[0], column);
      return isBlank(cell) ? '' : (cell && labelOf(cell)) || '?';
    }),
  );
  // A column with no name holds marks, such as "New".
  const isNamed = header.labelRows.some((row) => row[column] && labelOf(row[column]));
  const areShared = areTiedRanks(texts) || (isNamed && areRunLabels(texts));
  if (!areShared || texts.some(([first]) => !first)) return;

  const allTexts = texts.flat();
  const followers = new Set(groups.flat().filter((_, y) => !allTexts[y]));
  let leader = 0;
  const leaders = records.map((record, y) => {
    if (followers.has(record)) return leader;
    if (!isGap(record.rows[0])) leader = y;
    return y;
  });
  const labels = allTexts.filter(Boolean);
  const hints = languageHints(body.cellAt(records[0].rows[0], column)!);
  const isCalendar = readColumn(labels, { ...hints, only: CALENDAR }).kind !== 'text';
  const isEvident = isCalendar || (countRuns(allTexts) > 2 && followers.size > labels.length);
  return { column, leaders, isCalendar, isEvident };
}

export function runsOf(structure: Structure): Runs | undefined {
  if (!found.has(structure)) found.set(structure, findRuns(structure));
  return found.get(structure);
}

/** A column's ranks, in which the rows that are to stay under a label have that row's rank. */
export function keepingRuns(ranks: CellRank[], column: number, structure: Structure): CellRank[] {
  const runs = runsOf(structure);
  const areKept = runs && (runs.isEvident || runs.column === column);
  return areKept ? runs.leaders.map((leader) => ranks[leader]) : ranks;
}
