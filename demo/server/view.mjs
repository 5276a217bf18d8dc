// Reads what an address asks for. Anyone can write an address, so every part is checked or bounded.

export const PAGE_SIZES = [25, 100];
/** Each header's column. No other name gets into SQL. */
export const COLUMNS = {
  Reference: 'id',
  Recipient: 'recipient',
  Ward: 'ward',
  Awarded: 'awarded',
  Amount: 'amount',
};

const readDate = (text) => /^\d{4}-\d\d-\d\d$/.exec(text.trim())?.[0];

/** Visitors type figures as the column writes them: £1,500. */
function readAmount(text) {
  const figure = text.replace(/[£,\s]/g, '');
  return /^-?\d+(\.\d+)?$/.test(figure) ? Number(figure) : undefined;
}

/** `10..50`, `10..`, `..50`, or one value for both ends. An end that can't be read is left open. */
function readRange(text = '', readEnd) {
  const [from, to = from] = text.split('..');
  return { from: readEnd(from), to: readEnd(to) };
}

function readOrder(texts) {
  const order = [];
  for (const word of texts.join().toLowerCase().split(',')) {
    const [, minus, name] = /^(-?)(.*)$/s.exec(word.trim());
    const header = Object.keys(COLUMNS).find((each) => each.toLowerCase() === name);
    if (header && !order.some((key) => key.header === header))
      order.push({ header, isDescending: !!minus });
  }
  return order;
}

export function readView(parameters) {
  // As in the browser, case doesn't count, and `grants_page` is `grants.page`.
  const all = (name) =>
    [...parameters]
      .filter(([key, value]) => value && key.toLowerCase().replace('_', '.') === `grants.${name}`)
      .map(([, value]) => value);
  const [page] = all('page');
  return {
    search: all('search').join(' ').slice(0, 200),
    wards: all('ward'),
    awarded: readRange(all('awarded')[0], readDate),
    amount: readRange(all('amount')[0], readAmount),
    order: readOrder(all('sort')),
    page: /^[1-9]\d{0,8}$/.test(page) ? Number(page) : 1,
    pageSize: PAGE_SIZES.find((size) => `${size}` === all('page-size')[0]) ?? PAGE_SIZES[0],
  };
}

export const writeRange = ({ from = '', to = '' }) => `${from}..${to}`.replace(/^\.\.$/, '');
export const writeOrder = (order) =>
  order.map(({ header, isDescending }) => (isDescending ? '-' : '') + header).join();

/** The address of a view, for the links that work with script off. */
export function addressOf(view) {
  const parameters = [
    ['search', view.search],
    ...view.wards.map((ward) => ['Ward', ward]),
    ['Awarded', writeRange(view.awarded)],
    ['Amount', writeRange(view.amount)],
    ['sort', writeOrder(view.order)],
    ['page', view.page > 1 && view.page],
    ['page-size', view.pageSize !== PAGE_SIZES[0] && view.pageSize],
  ].filter(([, value]) => value);
  return `?${new URLSearchParams(parameters.map(([name, value]) => [`grants.${name}`, value]))}`;
}
