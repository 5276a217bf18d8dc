import { expect } from '@open-wc/testing';
import { toCsv } from '../../../src/elements/searchable-table/interaction/csv.ts';
import { fc, forAll } from '../../support/property.js';
import { openFrame, serve, until } from '../../support/page.js';
import { downloaded, partsIn, searchable } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const linesOf = async ($) => (await downloaded($)).slice(1).split('\r\n').slice(0, -1);
const saved = async (html, lang = 'en') => linesOf(await searchable(html, 'download', { lang }));
const heading = (text) => `<tr><th colspan="2">${text}`;

describe('the saved file', () => {
  it('has the matching rows of every page', async () => {
    const $ = await searchable(
      table('Name|N', 'Érable, "red"|-5', '=SUM(A1) red|@home', 'Ash|1'),
      'download page-size="1"',
    );
    await $.find('red');
    expect(await downloaded($)).to.equal(
      `\ufeffName,N\r\n"Érable, ""red""",-5\r\n'=SUM(A1) red,'@home\r\n`,
    );
  });

  it('has each cell as a visitor reads it', async () => {
    const CELLS = {
      '412<sup>1</sup>': '412',
      '412<sup>2,3</sup>': '412',
      '12<sup>a</sup>': '12',
      '<sup>1</sup>412': '412',
      '$19<sup>99</sup>': '$19.99',
      '$19.<sup>99</sup>': '$19.99',
      '<sup>$</sup>19<sup>99</sup>': '$19.99',
      '$19.50<sup>12</sup>': '$19.50',
      '10<sup>3</sup>': '10^3',
      '6.2 × 10<sup>−9</sup>': '6.2 × 10^−9',
      '30 m<sup>2</sup>': '30 m²',
      '1<sup>1</sup>⁄<sub>2</sub>': '1 1⁄2',
      '21<sup>st</sup>': '21st',
      'Leeds<sup>2</sup>': 'Leeds',
      'H<sub>2</sub>O': 'H2O',
      '<del>£40</del><ins>£9.99</ins>': '£9.99',
      '<span class="was">£40</span> £9.99': '£9.99',
      '<s>£40</s> Free': 'Free',
      '<s>Yoga</s> cancelled': 'Yoga cancelled',
      '<s>£40</s>': '£40',
      '<span class="gone">Price </span>7': '7',
      '12<small class="line">3 left</small>': '12 3 left',
      '<div style="display:flex"><b>19</b><b>.99</b></div>': '19.99',
      'Ash <button>Edit</button>': 'Ash',
      '<a class="btn" href="#a">Agenda</a><a class="btn" href="#m">Minutes</a>': 'Agenda Minutes',
      '<meter value="0.5"></meter>': '0.5',
      '<time datetime="2020-03-09">9 March</time>': '9 March',
    };
    const style =
      '<style>.was{text-decoration:line-through}.gone{display:none}.line{display:block}</style>';
    const lines = await saved(
      style + table('Id|Area<sup>1</sup>', ...Object.keys(CELLS).map((cell) => `x|${cell}`)),
    );
    expect(lines).to.eql(['Id,Area', ...Object.values(CELLS).map((text) => `x,${text}`)]);
  });

  it('has the columns that a style sheet hides, but not those that the markup hides or that opt out', async () => {
    const html = table('A|B|C|D', 'a|b|c|d', 'e|<i>f</i>|g|h')
      .replace('<th>C', '<th hidden>C')
      .replace('<th>D', '<th data-download="false">D');
    const lines = await saved(`<style>tr>:nth-child(2),th,td>i{display:none}</style>${html}`);
    expect(lines).to.eql(['A,B', 'a,b', 'e,f']);
  });

  it('lacks a column that the visitor hid, even under a span', async () => {
    const html = table('A|B|C', 'a|b|c', '<tr><td colspan="2">d<td>e', 'f|g|h');
    const $ = await searchable(
      html.replace('<th>B', '<th data-hidden>B'),
      'download column-chooser',
    );
    expect(await linesOf($)).to.eql(['A,C', 'a,c', 'd,e', 'f,h']);
  });

  for (const display of ['none', 'block']) {
    it(`lacks the headers that a layout for phones repeats in each cell, with display: ${display}`, async () => {
      const label = '<b class="cell-label">Price:</b>';
      const html = table('Item|Price', `a|${label} £4`, `b|${label}`, `c|${label} £7`);
      const lines = await saved(`<style>.cell-label{display:${display}}</style>${html}`);
      expect(lines).to.eql(['Item,Price', 'a,£4', 'b,', 'c,£7']);
    });
  }

  for (const width of [375, 1280]) {
    it(`has the words that the widest screen shows, as a filter does, at ${width} px`, async () => {
      const html = table(
        'Course|Status',
        'Art|Open<span class="d-none d-md-inline"> for booking</span>',
        'Judo|<span class="long">Places available</span><span class="short">Open</span>',
        'Golf|Full<span class="d-none"> (old)</span>',
      );
      const { contentDocument: doc, contentWindow: view } = await openFrame(
        await serve(`<!doctype html><html lang="en"><link rel="stylesheet" href="/node_modules/bootstrap/dist/css/bootstrap.css">
          <style>.short{display:none}@media (max-width:600px){.short{display:inline}.long{display:none}}</style>
          <script src="/dist/browser/searchable-table.js"></script><searchable-table download filters="Status">${html}</searchable-table>`),
        { width },
      );
      await until(() => partsIn(doc, 'filter')[0]);
      const values = ['Full', 'Open for booking', 'Places available'];
      expect([...partsIn(doc, 'filter')[0].options].slice(1).map(({ value }) => value)).to.eql(
        values,
      );
      const file = await downloaded({ part: (name) => partsIn(doc, name)[0] }, view);
      expect(file.split('\r\n').slice(1, 4)).to.eql([
        `Art,${values[1]}`,
        `Judo,${values[2]}`,
        'Golf,Full',
      ]);
    });
  }

  it('has detail rows, open or not', async () => {
    const detail = (attributes, cells) => `<tr data-sort-child ${attributes}>${cells}`;
    const html = table(
      'Tree|N',
      'Ash|1',
      detail('hidden', '<td colspan="2">Black buds'),
      'Elm|7',
      detail('', '<td>Wych elm<td>2'),
      'Fir|3',
    );
    expect(await saved(html)).to.eql([
      'Tree,N,Details',
      'Ash,1,Black buds',
      'Elm,7,',
      'Wych elm,2,',
      'Fir,3,',
    ]);
  });

  it('has a record that is called Total, and a last row that may be one', async () => {
    const suppliers = ['Aqua|Water|£400', 'Mail|Post|£200', 'Total Gas & Power|Energy|£900'];
    expect((await saved(table('Firm|For|Paid', ...suppliers))).at(-1)).to.equal(
      'Total Gas & Power,Energy,£900',
    );
    expect(
      (await saved(table('Paste|Price', 'Mint|£2', 'Herb|£4', 'Brite Total|£3'))).at(-1),
    ).to.equal('Brite Total,£3');
    expect((await saved(table('Term|Fee', 'One|£2', 'Two|£4', 'Annual total|£6'))).at(-1)).to.equal(
      'Two,£4',
    );
  });

  it('has Czech and Swiss amounts as they are written', async () => {
    expect(
      await saved(table('A|B', 'a|199,- Kč', 'b|20,- Kč/ks (bez DPH)', 'c|1,-SUM(A1)'), 'cs'),
    ).to.eql(['A;B', 'a;"199,- Kč"', 'b;"20,- Kč/ks (bez DPH)"', `c;"1,'-SUM(A1)"`]);
    expect(await saved(table('A|B', 'a|-4’315', 'b|12.50'), 'de-CH')).to.eql([
      'A;B',
      'a;-4’315',
      'b;12.50',
    ]);
    expect(await saved(table('A|B', 'a|1', 'b|2'), 'es-MX')).to.eql(['A,B', 'a,1', 'b,2']);
  });

  it('has a column for each level of headings', async () => {
    const html = table('Tree|N', heading('Conifers'), 'Fir|1', 'Yew|2', heading('Others'), 'Ash|3');
    expect(await saved(html)).to.eql([
      'Group,Tree,N',
      'Conifers,Fir,1',
      'Conifers,Yew,2',
      'Others,Ash,3',
    ]);
    expect(await saved(html.replace('<tbody>', `<tbody>${heading('Wood')}`))).to.include.members([
      'Group 1,Group 2,Tree,N',
      'Wood,Others,Ash,3',
    ]);
  });

  it('has the rows that stay put, unless they call themselves totals', async () => {
    const pinned = row('us|7').replace('<tr', '<tr data-sort-pin="top"');
    expect(await saved(table('T|N', pinned, 'b|20', 'c|100', 'a|3', '<b>Family</b>|123'))).to.eql([
      'T,N',
      'us,7',
      'b,20',
      'c,100',
      'a,3',
      'Family,123',
    ]);
    expect(
      await saved(table('T|N', 'b|20', 'c|100', 'Subtotal|120', 'Tax|24', 'Total|144')),
    ).to.eql(['T,N', 'b,20', 'c,100']);
  });

  it('gives a blank cell the label above only where data-blank says so', async () => {
    const html = table('Area|Town', 'North|Leeds', '|York', 'South|Bath', '|Hove', '|Rye');
    const guessed = await searchable(html, 'download');
    await guessed.find('o');
    expect(await linesOf(guessed)).to.eql([
      'Area,Town',
      'North,Leeds',
      ',York',
      'South,Bath',
      ',Hove',
    ]);
    const $ = await searchable(html.replace('<th>', '<th data-blank="above">'), 'download');
    await $.find('south');
    expect(await linesOf($)).to.eql(['Area,Town', 'South,Bath', 'South,Hove', 'South,Rye']);
  });

  it('has semicolons where the language has decimal commas', async () => {
    expect(
      await saved(table('Ware|Preis', 'Tee|-1,5', 'Saft|5,- €', 'Rum|19<sup>99</sup> €'), 'de'),
    ).to.eql(['Ware;Preis', 'Tee;"-1,5"', 'Saft;"5,- €"', 'Rum;"19,99 €"']);
  });

  it('has every record with the value that it sorts by', () => {
    const dress = fc.constantFrom(
      (pounds, pence) => `£${pounds}.${pence}`,
      (pounds, pence) => `£${pounds}<sup>${pence}</sup>`,
      (pounds, pence) => `£${pounds}.${pence}<sup>1</sup>`,
      (pounds, pence) => `<del>£999</del> <ins>£${pounds}.${pence}</ins>`,
      (pounds, pence) => `<span class="gone">Was £3 </span>£${pounds}.${pence}`,
    );
    const price = fc.tuple(
      fc.integer({ min: 1, max: 60 }),
      fc.constantFrom('00', '50', '99'),
      dress,
    );
    return fc.assert(
      fc.asyncProperty(fc.array(price, { minLength: 3, maxLength: 9 }), async (prices) => {
        const rows = prices.map(
          ([pounds, pence, write], y) => `Item ${'abcdefghi'[y]}|${write(pounds, pence)}`,
        );
        const $ = await searchable(
          `<style>.gone{display:none}</style><sortable-table>${table('Item|Price', ...rows)}</sortable-table>`,
          'download',
        );
        await $('sortable-table').sort('Price');
        const expected = prices
          .map(([pounds, pence]) => +`${pounds}.${pence}`)
          .sort((a, b) => a - b);
        expect((await linesOf($)).slice(1).map((line) => +line.split('£')[1])).to.eql(expected);
        $.root.remove();
      }),
      { numRuns: 30 },
    );
  });

  it('never has a field that a spreadsheet would run', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+-@ 1A("'), maxLength: 8 });
    forAll(cell, (text) => {
      const written = toCsv([[text]])
        .slice(1, -2)
        .replace(/^"(.*)"$/s, '$1')
        .replaceAll('""', '"');
      return (
        written === `'${text}` ||
        (written === text && (!/^\s*[=+\-@]./.test(text) || /^[-+][\d ]+$/.test(text)))
      );
    });
  });

  it('has none either when it is split at another sign', () => {
    const cell = fc.string({ unit: fc.constantFrom(...'=+@ A",;\t'), maxLength: 8 });
    forAll(cell, fc.constantFrom([',', /[;\t]/], [';', /[,\t]/]), (text, [ours, theirs]) =>
      toCsv([[`x${text}A`]], ours)
        .split(theirs)
        .every((part) => !/^"*[=+@]"*A/.test(part)),
    );
    expect(toCsv([['see;=1+1;x', 'a, -5', '3;-5']])).to.equal(
      `\ufeff"see;'=1+1;x","a, -5","3;-5"\r\n`,
    );
  });
});
