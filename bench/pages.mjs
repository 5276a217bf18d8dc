// The pages that are measured. They are the same on every run.
export const COLUMNS = { text: 1, number: 3, date: 4 };

const SYLLABLES = 'ba ce di fo gu ha ke li mo nu pa re si to vu'.split(' ');
const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });
const page = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title>${body}`;

export function tablePage(count, wraps) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const word = (length) => Array.from({ length }, () => SYLLABLES[random(15)]).join('');
  const rows = Array.from({ length: count }, (_, i) => {
    const cells = [
      i + 1,
      `${word(3)} ${word(2)}`,
      word(4),
      random(1e7),
      dates.format(random(20000) * 864e5),
      word(2),
    ];
    return `<tr>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
  });
  const header = ['Id', 'Name', 'Town', 'Amount', 'Joined', 'Team']
    .map((name) => `<th>${name}</th>`)
    .join('');
  const table = `<table class="sortable"><thead><tr>${header}</tr></thead><tbody>\n${rows.join('\n')}\n</tbody></table>`;
  return page(wraps ? `<sortable-table>${table}</sortable-table>` : table);
}

export const searchPage = (count, wraps, attributes = 'page-size="25"') =>
  tablePage(count, wraps).replace(
    /<sortable-table>.*<\/sortable-table>/s,
    `<searchable-table ${attributes}>$&</searchable-table>`,
  );

export function tooltipPage(count, wraps) {
  const text = Array.from(
    { length: count },
    (_, i) => `${i % 20 ? '' : '<p>'}<abbr title="Term number ${i}">T${i}</abbr>`,
  ).join(' ');
  return page(wraps ? `<has-tooltip><div>${text}</div></has-tooltip>` : `<div>${text}</div>`);
}

/** An encyclopaedia's long article: 3,000 titled links, 700 off-site links and ten tables of 30 rows. */
export function articlePage() {
  const words = 'as the survey of the lower valley showed in its second year';
  const paragraph = (p) => {
    const titled = Array.from(
      { length: 10 },
      (_, i) => `${words} <a href="/wiki/${p}-${i}" title="Topic ${p}-${i}">topic ${i}</a>`,
    );
    return `<p>${titled.join(', ')}, <abbr title="and so on">etc.</abbr></p>`;
  };
  const table = tablePage(30, false)
    .match(/<table.*<\/table>/s)[0]
    .replace(' class="sortable"', '');
  const sections = Array.from(
    { length: 300 },
    (_, p) => paragraph(p) + (p % 30 === 1 ? table : ''),
  );
  const sources = Array.from(
    { length: 700 },
    (_, i) =>
      `<li>${words}: <a href="https://source${i}.example/page" rel="nofollow">Report ${i}</a>`,
  );
  return page(`<body><article>${sections.join('\n')}<ol>${sources.join('\n')}</ol></article>`);
}
