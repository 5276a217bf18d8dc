// How a table's columns are set out in a card. It goes by whole columns, so that all cards look alike.

export interface ColumnSample {
  label: string;
  /** From the first records. */
  texts: string[];
  /** What the header's `data-card` says. */
  choice?: 'title' | 'more';
  hasRowHeaders?: boolean;
  /** Whether it holds something that needs a line of its own, such as a field or a listing. */
  isBulky?: boolean;
  isHidden?: boolean;
  /** Whether its label is a day of the week. */
  isWeekday?: boolean;
}

export interface Field {
  part: 'title' | 'value' | 'more';
  /** How many of the card's tracks it takes. */
  span: number;
  /** Whether it takes the rest of its line. */
  endsLine: boolean;
  /** For a title: whether its column's label is shown with it. */
  isLabelled: boolean;
  /** Whether most of its column's texts have digits, as dates and sums do. */
  holdsFigures: boolean;
}

/** How many characters fit in one of a card's tracks. */
const TRACK_LENGTH = 12;
const LONGEST_NAME = 80;

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0;

/** A character of the East Asian scripts is as wide as two others. */
const lengthOf = (text: string): number => text.length + count(text, /[\u2e80-\ud7af]/g);

const isName = (text: string): boolean =>
  count(text, /\p{L}/gu) > Math.max(1, count(text, /\p{Nd}/gu) * 2) && text.length <= LONGEST_NAME;

const holdsNames = ({ texts }: ColumnSample): boolean =>
  texts.filter(isName).length > texts.length * 0.7;

const tellsApart = ({ texts }: ColumnSample): boolean =>
  new Set(texts.filter(Boolean)).size > texts.length / 2;

const holdsFigures = ({ texts }: ColumnSample): boolean =>
  texts.filter((text) => /\p{Nd}/u.test(text)).length > texts.length / 2;

/** A year at either end, a time of day, or a day and its month. */
const DATE = /^(?:1[5-9]|20)\d\d\b|[\s/.](?:1[5-9]|20)\d\d$|^\d\d?(?:[:./h]\d| ?\p{L})/u;

const holdsDates = ({ texts }: ColumnSample): boolean =>
  texts.filter((text) => DATE.test(text)).length > texts.length / 2;

/** Whether a column is one of several of a kind, as in a timetable or a rota. None of those names its row. */
function hasPeers(column: ColumnSample, columns: ColumnSample[]): boolean {
  const others = columns.filter((other) => other !== column);
  if (column.isWeekday && others.some(({ isWeekday }) => isWeekday)) return true;
  const recurs = (text: string, y: number): boolean =>
    !!text && others.some(({ texts }) => texts.some((other, at) => other === text && at !== y));
  return column.texts.filter(recurs).length > column.texts.length / 2;
}

interface Titles {
  columns: ColumnSample[];
  /** Whether the choice is in doubt, so that the title keeps its label. */
  isDoubtful?: boolean;
}

function titlesAmong(columns: ColumnSample[]): Titles {
  const shown = columns.filter(({ isHidden }) => !isHidden);
  const chosen = shown.filter(({ choice }) => choice === 'title');
  if (chosen.length > 0) return { columns: chosen };
  const free = shown.filter(({ choice, texts }) => !choice && texts.some(Boolean));
  const rowHeaders = free.find(({ hasRowHeaders }) => hasRowHeaders);
  if (rowHeaders) return { columns: [rowHeaders] };
  const at = free.findIndex(
    (column, x) => holdsNames(column) && tellsApart(column) && (x === 0 || !hasPeers(column, free)),
  );
  if (at <= 0) return { columns: free.slice(0, 1) };
  // In "Year, Winner, Runner-up", a bare name would not say which of the two it is.
  const next = free[at + 1];
  const hasRival = !!next && holdsNames(next) && tellsApart(next);
  return { columns: [free[at]], isDoubtful: hasRival && holdsDates(free[0]) };
}

function spanOf({ label, texts, isBulky }: ColumnSample, tracks: number): number {
  if (isBulky) return tracks;
  // The odd long value may wrap, and so may a label, which is in smaller type.
  const lengths = texts.map(lengthOf).sort((a, b) => a - b);
  const length = Math.max(lengths[Math.floor(lengths.length * 0.8)] ?? 0, lengthOf(label) / 2);
  const span = Math.ceil(length / TRACK_LENGTH) || 1;
  return span > 2 ? tracks : Math.min(span, tracks);
}

/** Gives each column its field, in a card that has room for `tracks` short values side by side. */
export function planCard(columns: ColumnSample[], tracks: number): Field[] {
  const { columns: titles, isDoubtful = false } = titlesAmong(columns);
  const fields = columns.map((column): Field => {
    const part = titles.includes(column) ? 'title' : column.choice === 'more' ? 'more' : 'value';
    return {
      part,
      span: spanOf(column, tracks),
      endsLine: false,
      isLabelled: isDoubtful,
      holdsFigures: holdsFigures(column),
    };
  });
  for (const part of ['value', 'more']) {
    const run = fields.filter((field, x) => field.part === part && !columns[x].isHidden);
    let used = 0;
    run.forEach((field, i) => {
      used += field.span;
      field.endsLine = used + (run[i + 1]?.span ?? Infinity) > tracks;
      if (field.endsLine) used = 0;
    });
  }
  return fields;
}
