// Which columns get a filter, and of what sort.
import { warn } from '../../../../base/element/warn.js';
import { namesIn, type NamedColumn } from '../../../../table/header/column-names.js';
import { spreadOf } from '../../../../values/spread.js';
import { isCurrency } from '../../../../values/vocabulary/currencies.js';
import type { Host } from '../../host.js';
import type { RecordBlock } from './record.js';
import { areIdentifiers } from './identifiers.js';
import type { SearchIndex } from './search-index.js';

/** The attribute that asks for a filter. */
type Attribute = 'filters' | 'multiple' | 'ranges';

export interface OfferedFilter {
  column: number;
  attribute: Attribute;
}

const SAMPLE_SIZE = 200;
/** A list can be narrowed by typing, so it may be longer than a menu. */
const MAX_VALUES = { filters: 12, multiple: 40 };
const MAX_VALUE_LENGTH = 40;
const MAX_PICKED = { filters: 4, multiple: 4, ranges: 3 };
const MEASURES = /^(?:number|currency|percent|unit|duration|date)$/;
const CODE_HEADER = /^(?:#|no\.?|nr\.?)$|\b(?:id|ref|reference|code|zip|phone|isbn)\b/i;
const BUTTON = 'button,[role=button],[type=submit],[type=button],a[class*=btn],a[class*=button]';

function hasFewValues(index: SearchIndex, column: number, most: number): boolean {
  // Two runs of neighbours as well as a spread, which could fall in step with a pattern.
  const { records } = index.structure;
  const sample = [
    ...new Set([...records.slice(0, 30), ...spreadOf(records, SAMPLE_SIZE), ...records.slice(-30)]),
  ];
  const values = index.valuesOf(column);
  // Buttons are things to do, and no values to choose from.
  const isAction = (record: RecordBlock): boolean => !!values.cellOf(record)?.querySelector(BUTTON);
  if (sample.filter(isAction).length * 2 > sample.length) return false;
  const keys = [...new Set(sample.flatMap((record) => values.keysOf(record)))];
  const isLong = keys.length > MAX_VALUES.filters;
  return (
    keys.length <= Math.min(most, sample.length / (isLong ? 4 : 2)) &&
    !(isLong && MEASURES.test(values.sampledKind)) &&
    keys.filter(Boolean).length > 1 &&
    keys.every(({ length }) => length <= MAX_VALUE_LENGTH)
  );
}

/** Whether a column holds amounts or dates. Numbers that only count or name the rows are neither. */
function holdsMeasures(index: SearchIndex, { index: column, name }: NamedColumn): boolean {
  const values = index.valuesOf(column);
  if (!MEASURES.test(values.sampledMeasure) || CODE_HEADER.test(name)) return false;
  if (values.sampledMeasure !== 'number') return true;
  const firsts = index.structure.records.slice(0, 24);
  const isDialled = firsts.some((record) =>
    values.cellOf(record)?.querySelector('a[href^="tel:" i]'),
  );
  const texts = firsts.map((record) => values.textOf(record));
  // "Course 12" is a name.
  if (texts.every((text) => /^\p{L}{4}|^$/u.test(text))) return false;
  // Bare ranges are as likely to be scores or telephone numbers.
  return values.sampledKind === 'number' && !isDialled && !areIdentifiers(texts, column === 0);
}

/** Money may have its sign in the header alone, or show itself by its pence. */
function holdsMoneyOrDates(index: SearchIndex, { index: column, name }: NamedColumn): boolean {
  const values = index.valuesOf(column);
  if (values.sampledMeasure !== 'number') return /currency|date/.test(values.sampledMeasure);
  const unit = /[([](.+?)[)\]]/.exec(name)?.[1] ?? '';
  const hasPence = values
    .sample(24)
    .every((text) => !/\d/.test(text) || /[.,](?:\d\d|-)$/.test(text));
  return /\p{Sc}/u.test(name) || isCurrency(unit) || hasPence;
}

function namedColumns(host: Host, index: SearchIndex, attribute: Attribute): NamedColumn[] {
  const { table } = index.contents;
  return namesIn(host[attribute], index.columns).flatMap((name) => {
    const column = index.columnNamed(name);
    const known = index.columns.map((each) => each.name).filter(Boolean);
    if (!column?.cell) {
      warn(
        host,
        `${attribute} holds "${name}", which names no column. Use any of: ${known.join(', ')}.`,
        table,
      );
      return [];
    }
    const values = index.valuesOf(column.index);
    const isText =
      attribute === 'ranges' &&
      values.sample(24).some(Boolean) &&
      values.sampledKind === 'text' &&
      values.reading.kind === 'text';
    if (isText)
      warn(
        host,
        `ranges holds "${name}", which is a column of text. Name one of figures or dates, or use multiple.`,
        table,
      );
    return isText ? [] : column;
  });
}

function pickedColumns(
  index: SearchIndex,
  attribute: Attribute,
  taken: Map<number, Attribute>,
  hasList?: (column: number) => boolean,
): NamedColumn[] {
  const free = index.columns.filter(
    ({ index: x, name }) => name && index.isSearchable(x) && !taken.has(x),
  );
  if (attribute !== 'ranges' && hasList) return free.filter((column) => hasList(column.index));
  if (attribute !== 'ranges')
    return free
      .filter((column) => hasFewValues(index, column.index, MAX_VALUES[attribute]))
      .slice(0, MAX_PICKED[attribute]);
  const measures = free.filter((column) => holdsMeasures(index, column));
  const preferred = measures.filter((column) => holdsMoneyOrDates(index, column));
  const picked = [...new Set([...preferred, ...measures])].slice(0, MAX_PICKED.ranges);
  return measures.filter((column) => picked.includes(column));
}

/** The columns that the attributes name, and for one with no value, those that suit it. Ranges come last. With `hasList`, a server says which suit a menu. */
export function offeredFilters(
  host: Host,
  index: SearchIndex,
  hasList?: (column: number) => boolean,
): OfferedFilter[] {
  const offered = new Map<number, Attribute>();
  const picksOwn = (attribute: Attribute): boolean => host[attribute]?.toString().trim() === '';
  for (const attribute of ['filters', 'multiple', 'ranges'] as const) {
    // With `filters="Town" multiple`, the author has said which columns, and then what sort.
    const sort = attribute === 'filters' && picksOwn('multiple') ? 'multiple' : attribute;
    for (const column of namedColumns(host, index, attribute)) offered.set(column.index, sort);
  }
  const hasNamedLists = [...offered.values()].includes('multiple');
  for (const attribute of ['ranges', 'multiple', 'filters'] as const) {
    if (!picksOwn(attribute) || (attribute === 'multiple' && hasNamedLists)) continue;
    for (const column of pickedColumns(index, attribute, offered, hasList))
      offered.set(column.index, attribute);
  }
  return [...offered]
    .map(([column, attribute]) => ({ column, attribute }))
    .sort((a, b) => Number(a.attribute === 'ranges') - Number(b.attribute === 'ranges'));
}
