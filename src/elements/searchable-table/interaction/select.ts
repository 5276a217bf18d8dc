// Works out which records a view leaves on show. It knows nothing of tables, and changes nothing.

export type Test<Item> = (item: Item) => boolean;

export interface Criteria<Item> {
  /** The query's test and the page's own. */
  general: Test<Item>[];
  /** Each filter's test, by its column. */
  filters: ReadonlyMap<number, Test<Item>>;
}

export interface Paging<Item> {
  page: number;
  /** Infinity for no pages. */
  pageSize: number;
  /** A record that must stay on show, since the visitor is at work in it. */
  kept?: Item;
  /** Records that stay although they no longer match, so that the rows below don't jump. */
  lingering?: Item[];
  /** Records that would be misread without another above them, and that other. */
  leaders?: ReadonlyMap<Item, Item>;
}

export interface Result<Item> {
  /** What passes the general tests. The filters count their values among these. */
  found: Item[];
  matching: Item[];
  shown: Item[];
  total: number;
  page: number;
  pageCount: number;
  pageSize: number;
}

export const passing = <Item>(items: Item[], tests: Iterable<Test<Item>>): Item[] =>
  [...tests].reduce((left, test) => left.filter((item) => test(item)), items);

export function select<Item>(
  records: Item[],
  { general, filters }: Criteria<Item>,
  { page: wantedPage, pageSize, kept, lingering = [], leaders }: Paging<Item>,
): Result<Item> {
  const found = passing(records, general);
  const matching = passing(found, filters.values());
  const pageCount = Math.max(1, Math.ceil(matching.length / pageSize));
  const keptAt = kept === undefined ? -1 : matching.indexOf(kept);
  const page = keptAt < 0 ? Math.min(wantedPage, pageCount) : Math.floor(keptAt / pageSize) + 1;
  let shown = pageCount > 1 ? matching.slice((page - 1) * pageSize, page * pageSize) : matching;
  // Those that no longer match take no other's place, or the next page would skip that one.
  const extras = [...lingering, ...(kept === undefined ? [] : [kept])].filter(
    (record) => !matching.includes(record),
  );
  if (leaders?.size) extras.push(...shown.flatMap((record) => leaders.get(record) ?? []));
  if (extras.length > 0) {
    const wanted = new Set([...shown, ...extras]);
    shown = records.filter((record) => wanted.has(record));
  }
  return { found, matching, shown, total: records.length, page, pageCount, pageSize };
}
