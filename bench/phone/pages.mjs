// Three ordinary pages, for the phone benchmark and the size guard. They are the same on every run.
const TREES = 'Alder Ash Beech Birch Cedar Elm Hazel Holly Larch Lime Oak Rowan Yew'.split(' ');
const PLACES = 'Bank Copse Dell Field Gate Hill Lane Marsh Ridge Spring Wood'.split(' ');
const PARISHES = 'Aston Burley Colne Denby Eyam Farley'.split(' ');
const STATES = 'Good Fair Poor'.split(' ');
const dates = new Intl.DateTimeFormat('en-US', { dateStyle: 'long', timeZone: 'UTC' });

const HEADERS = ['Tree', 'Height', 'Parish', 'Condition', 'Surveyed', 'Tag'];

function records(count) {
  let seed = 1;
  const random = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
  const pick = (list) => list[random(list.length)];
  return Array.from({ length: count }, (_, i) => [
    `${pick(PLACES)} ${pick(TREES)}`,
    (30 + random(350)) / 10,
    pick(PARISHES),
    pick(STATES),
    dates.format((15000 + random(4000)) * 864e5),
    `T${1001 + i}`,
  ]);
}

const row = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`;
const table = (rows) => `<table><thead>${row('th', HEADERS.slice(0, rows[0].length))}</thead><tbody>
${rows.map((cells) => row('td', cells)).join('\n')}
</tbody></table>`;

const SECTIONS = [1, 2, 3, 4];
const note = (n) => `The parish map of ${1846 + n} shows the same boundary.`;

// The notes are marked up as Markdown's converters write them.
const paragraph = (n) => `<p>The ${TREES[n].toLowerCase()} wood at ${PARISHES[n]} is an
<abbr title="Site of Special Scientific Interest">SSSI</abbr>, and was first walked in
${1846 + n}.<sup id="fnref:${n}"><a href="#fn:${n}" class="footnote-ref" role="doc-noteref">${n}</a></sup>
Its oldest trees are in <a href="https://register.example/${n}">the county's register</a>, and
<a href="/surveys/${n}" title="Our survey of ${PARISHES[n]}">our own survey</a> gives the
<abbr title="Diameter at breast height">DBH</abbr> of each.</p>`;

const section = (n) => `<h2>${PARISHES[n]}</h2>${paragraph(n)}
<figure><a href="/pictures/${n}-large.svg"><img src="/pictures/${n}.svg" width="320" height="200"
alt="The wood at ${PARISHES[n]}"></a><figcaption>${PARISHES[n]} from the south</figcaption></figure>
<p>The lower slope was cut for poles until the war, and has grown back thickly since. Volunteers
clear the paths each winter, and count the seedlings in spring.</p>`;

const notes = SECTIONS.map(
  (n) =>
    `<li id="fn:${n}"><p>${note(n)} <a href="#fnref:${n}" class="footnote-backref" role="doc-backlink">↩</a></p></li>`,
);

/** What is tapped comes on the first screen, so that nothing has to scroll. */
const article = (inset = '') => `<h1>The valley's woods</h1>${paragraph(1)}${inset}
${SECTIONS.slice(1).map(section).join('\n')}
<div class="footnotes" role="doc-endnotes"><hr><ol>${notes.join('\n')}</ol></div>`;

const SHORT = records(20).map((cells) => cells.slice(0, 4));
const LONG = records(1000);
const PAGE_SIZE = 25;
// Few rows hold this letter, so one key changes the whole page of rows.
const KEY = 'z';

/** `expected` is what the probes compare the page with. */
export const PAGES = {
  prose: {
    title: 'Prose',
    content: article(),
    attributes: 'data-use="tooltips footnotes pictures links"',
    expected: { note: note(1) },
  },
  table: {
    title: 'Prose and 20 rows',
    content: article(table(SHORT)),
    attributes: 'data-use="sort tooltips footnotes pictures links"',
    expected: { heights: SHORT.map(([, height]) => height).sort((a, b) => a - b) },
  },
  data: {
    title: '1,000 rows',
    content: `<h1>The valley's trees</h1><p>Every tree that has a tag.</p>${table(LONG)}`,
    attributes: `data-use="sort search responsive" data-page-size="${PAGE_SIZE}" data-filters="Parish, Condition"`,
    expected: {
      firstPage: firstTags(LONG),
      filters: 2,
      key: KEY,
      found: firstTags(LONG.filter((cells) => cells.join().toLowerCase().includes(KEY))),
    },
  },
};

function firstTags(rows) {
  return rows.slice(0, PAGE_SIZE).map((cells) => cells.at(-1));
}

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="1600" height="1000" viewBox="0 0 16 10"><path fill="#cde" d="M0 0h16v10H0z"/><path fill="#584" d="M0 10V7l5-4 4 3 3-2 4 3v3z"/></svg>';

export const PICTURES = Object.fromEntries(
  SECTIONS.flatMap((n) => [n, `${n}-large`]).map((name) => [`/pictures/${name}.svg`, PICTURE]),
);

export const includeTag = ({ attributes }) =>
  `<script src="/lazy/auto.js" data-scope="main" ${attributes} defer></script>`;

export const html = ({ content }, head) => `<!doctype html><html lang="en"><head>
<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>The valley</title><link rel="icon" href="data:,">
<style>body{font:16px/1.5 sans-serif;margin:16px}figure{margin:0}img{max-width:100%}
table{border-collapse:collapse}th,td{padding:4px 8px;text-align:left;white-space:nowrap}</style>
${head}</head><body><main>${content}</main></body></html>`;
