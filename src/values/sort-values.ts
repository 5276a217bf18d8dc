import { DIRECTIONS, signOf, type Direction } from './direction.js';
import { repairLanguage } from './language-tag.js';
import { compareRanks } from './rank.js';
import { readColumn, type ColumnOptions } from './read-column.js';
import { LINE_BREAK, machineText } from './tidy.js';
import { typeNames } from './types.js';

export type SortableValue = string | number | bigint | boolean | Date | null | undefined;

export interface SortValuesOptions<Item> {
  /** The property to sort by, or a function that gives each item's value. The item by default. */
  by?: keyof Item | ((item: Item) => SortableValue);
  /** `ascending` by default. */
  direction?: Direction;
  /** The language that the values are written in. The runtime's own by default. */
  language?: string;
  /** A kind's name, as for `data-sort-type`. Detected by default. */
  type?: string;
  /** The values in their order: a list, or a comma-separated text as for `data-sort-order`. */
  order?: string | readonly string[];
}

const OPTIONS = ['by', 'direction', 'language', 'type', 'order'];

function reject(option: string, value: unknown, remedy: string): never {
  throw new RangeError(`sortValues: ${option} is "${String(value)}". ${remedy}.`);
}

function oneOf<Word extends string>(option: string, value: unknown, words: readonly Word[]): Word {
  const word = words.find((word) => word.toLowerCase() === String(value).trim().toLowerCase());
  return word ?? reject(option, value, `Use one of: ${words.join(', ')}`);
}

function checkedLanguage(language: unknown): string {
  if (language == null) return new Intl.Collator().resolvedOptions().locale;
  const tag = typeof language === 'string' && repairLanguage(language);
  return tag || reject('language', language, 'Give a language tag, such as de or en-GB');
}

function checkedOrder(order: unknown): ColumnOptions['order'] {
  if (order == null || typeof order === 'string') return order;
  if (Array.isArray(order)) return order.map(textOf);
  reject('order', order, 'Give a list, or a comma-separated text');
}

function valuesOf<Item>(items: Item[], by: SortValuesOptions<Item>['by']): unknown[] {
  if (by == null) return items;
  if (typeof by === 'function') return items.map((item) => by(item));
  const isKey = ['string', 'number', 'symbol'].includes(typeof by);
  if (!isKey) reject('by', by, 'Give a property name or a function');
  const objects = items.filter((item) => item != null);
  if (objects.length > 0 && !objects.some((item) => by in Object(item))) {
    reject('by', by, 'No item has that property');
  }
  return items.map((item) => item?.[by]);
}

// `instanceof` would miss a date from another realm.
const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]';

/** A value as a table cell would state it. */
function textOf(value: unknown): string {
  if (value == null) return '';
  if (isDate(value)) return isNaN(value.getTime()) ? '' : value.toISOString();
  if (typeof value === 'number') return machineText(value);
  if (typeof value === 'object' || typeof value === 'function') {
    throw new TypeError('sortValues: a value is an object. Say with "by" what to sort it by.');
  }
  return String(value).replaceAll('\n', LINE_BREAK);
}

/** Dates alone are read as their instants, which holds for any year and in any calendar. */
function withoutDates(values: unknown[]): unknown[] {
  const areDates = values.every((value) => value == null || isDate(value));
  return areDates ? values.map((date) => date?.getTime()) : values;
}

/** A sorted copy of `items`, in the order that a table's column of their values would have. */
export function sortValues<Item>(
  items: Iterable<Item>,
  options: SortValuesOptions<Item> = {},
): Item[] {
  if (typeof items === 'string' || !(Symbol.iterator in Object(items))) {
    throw new TypeError('sortValues: items must be an array or another iterable.');
  }
  if (typeof options !== 'object' || !options) {
    throw new TypeError('sortValues: options must be an object, such as { by: "size" }.');
  }
  for (const name of Object.keys(options)) {
    if (!OPTIONS.includes(name)) reject('an option', name, `Use one of: ${OPTIONS.join(', ')}`);
  }
  const sign = signOf(oneOf('direction', options.direction ?? 'ascending', DIRECTIONS));
  const type = options.type == null ? undefined : oneOf('type', options.type, typeNames());
  const list = [...items];
  const values = valuesOf(list, options.by);
  const readable = withoutDates(values);

  const { ranks } = readColumn(readable.map(textOf), {
    language: checkedLanguage(options.language),
    type: readable === values ? type : undefined,
    order: checkedOrder(options.order),
  });
  return [...list.keys()]
    .sort((a, b) => compareRanks(ranks[a], ranks[b], sign))
    .map((i) => list[i]);
}
