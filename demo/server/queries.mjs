// The SQL. What a visitor sends goes in only as a bound value.
import { COLUMNS } from './view.mjs';

const MAX_WORDS = 8;

/** Each word must start a word of the row. In quotes, FTS5 takes none of it for an operator. */
const matchOf = (search) =>
  search
    .match(/[^\s\0]+/g)
    ?.slice(0, MAX_WORDS)
    .map((word) => `"${word.replaceAll('"', '""')}"*`)
    .join(' ');

function whereOf({ search, wards, awarded, amount }) {
  const conditions = [
    ['id IN (SELECT rowid FROM words WHERE words MATCH ?)', matchOf(search)],
    [`ward IN (${wards.map(() => '?')})`, ...wards],
    ['awarded >= ?', awarded.from],
    ['awarded <= ?', awarded.to],
    ['amount >= ?', amount.from],
    ['amount <= ?', amount.to],
  ].filter(([, value]) => value !== undefined);
  return {
    where: conditions.map(([sql]) => sql).join(' AND ') || 'true',
    values: conditions.flatMap(([, ...values]) => values),
  };
}

/** The id settles ties, or a row could be on two pages. It follows the last key, as an index does. */
const orderOf = (order) =>
  [...order, { ...order.at(-1), header: 'Reference' }]
    .map(({ header, isDescending }) => `${COLUMNS[header]} ${isDescending ? 'DESC' : 'ASC'}`)
    .join();

/** One page of a view's rows, with the count and the sum of them all. */
export function findGrants(database, view) {
  const { where, values } = whereOf(view);
  const { count, sum } = database
    .prepare(`SELECT count(*) AS count, total(amount) AS sum FROM grants WHERE ${where}`)
    .get(values);
  const pageCount = Math.max(1, Math.ceil(count / view.pageSize));
  const page = Math.min(view.page, pageCount);
  const rows = database
    .prepare(`SELECT * FROM grants WHERE ${where} ORDER BY ${orderOf(view.order)} LIMIT ? OFFSET ?`)
    .all(values, view.pageSize, (page - 1) * view.pageSize);
  return { rows, count, sum, page, pageCount };
}

/** What is the same for every view: the number of rows, and each header's `data-values`. */
export function describeGrants(database) {
  const column = (sql) => database.prepare(sql).pluck().all();
  const extent = (name) =>
    column(`SELECT min(${name}) FROM grants UNION ALL SELECT max(${name}) FROM grants`);
  return {
    total: column('SELECT count(*) FROM grants')[0],
    values: {
      Ward: column('SELECT ward FROM wards ORDER BY ward'),
      Awarded: extent('awarded'),
      Amount: extent('amount'),
    },
  };
}
