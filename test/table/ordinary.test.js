import { expect } from '@open-wc/testing';
import { pause, warnings } from '../support/page.js';
import { fc } from '../support/property.js';
import { row, sortable, table } from '../support/tables.js';

const bold = (text) =>
  text
    .split('|')
    .map((cell) => cell && `<b>${cell}</b>`)
    .join('|');

/** The first cells of the rows that keep their places when the others are turned upside down. */
async function staying(header, rows, lang = 'en-GB') {
  const numbered = rows.map((text, y) =>
    row(text).replace('</tr>', `<td data-sort-value="r${'abcdefghijklmnop'[y]}"></td></tr>`),
  );
  const $ = await sortable(table(`${header}|Order`, ...numbered), '', lang);
  const served = $.all('tbody tr');
  await $.element.sort('Order', 'descending');
  const sorted = $.all('tbody tr');
  $.root.remove();
  // The middle one of an odd number keeps its place, between neighbours that have changed sides.
  const hasTurned = (y) => y > 0 && sorted[y - 1] === served[y + 1];
  return served
    .filter((tr, y) => sorted[y] === tr && !hasTurned(y))
    .map((tr) => tr.cells[0].textContent)
    .join();
}

describe('a total', () => {
  const TICKETS = ['Child|£5.00', 'Student|£7.50', 'Adult|£12.50'];
  for (const [expected, name, rows, lang] of [
    ['', 'a family ticket', [...TICKETS, 'Family|£25.00']],
    ['Family', 'bold, and adds up', [...TICKETS, bold('Family|£25.00')]],
    [
      '',
      'a family ticket with and without tax',
      ['a|5|5.88', 'b|7.50|8.81', 'c|12.50|14.69', 'd|25|29.38'],
    ],
    ['', 'prices that end in 99', ['Basic|£4.99', 'Plus|£9.99', 'Top|£14.99']],
    ['', 'the dearest plan in bold', ['a|£10', 'b|£25', 'c|£60', bold('Enterprise|£500')]],
    ['', 'small counts', ['a|3', 'b|8', 'c|11', 'd|22']],
    ['', 'a film', ['Heat|187', 'Alien|104', 'Total Recall|261']],
    ['', 'a company in third place', ['1|Shell|380', '2|BP|240', '3|Total|200']],
    ['', 'a winner with half', [bold('w|50%'), 'a|31%', 'b|19%']],
    ['', 'a bold plan that is free', [bold('Basic|Free'), 'Plus|£5', 'Top|£9']],
    ['', 'a bold first record of words', [bold('Ash|tree'), 'Box|shrub', 'Elm|tree']],
    ['', 'a bold record with a word for its figure', ['a|1', bold('x|Away'), 'b|2', 'c|3']],
    ['', 'a film in bold', ['a|1', 'b|2', 'c|9', bold('Total Recall|5')]],
    ['', 'a church with gaps', ['a|1|x|x|x', 'b|2|x|x|x', 'c|9|x|x|x', 'All Saints|5|||']],
    ['Total hours', 'among rates', ['a|5|1.5|3.2', 'b|10|2.5|4.1', 'Total hours|15|2.1|3.9']],
    ['Total due', 'in bold, with tax', ['a|£50', 'b|£100', bold('Total due|£180')]],
    ['Nom', 'a second header of words', [bold('Nom|Ville'), 'a|Bath', 'b|York']],
    ['', 'a ticket for all ages', ['Gig|18+|£10', 'Talk|All|£20', 'Fair|All|£30']],
    [
      'Total cost',
      'a label that begins with the word',
      ['a|£500', 'b|£1,200', 'Total cost|£1,700'],
    ],
    ['Total', 'nothing', ['a|£0.00', 'b|£0.00', 'Total|£0.00']],
    ['Total', 'what cancels out', ['a|£50.00', 'b|-£50.00', 'Total|£0.00']],
    ['Total', 'columns with noughts', ['a|0|4', 'b|3|0', 'c|0|0', 'Total|3|4']],
    ['Total', 'free things', ['a|Free', 'b|£4', 'c|£-', 'Total|£4']],
    ['Total', 'more than is listed', ['a|20', 'b|30', 'Total|90']],
    ['Total cost', 'with a figure missing', ['a|n/a', 'b|£50', 'c|£75', 'Total cost|£300']],
    ['Due', 'exponents', ['a|1.2005E+03', 'b|5E+02', 'c|7.525E+01', bold('Due|1.77575E+03')]],
    [
      'Due',
      'full-width figures',
      ['a|１２００．５０', 'b|５００', 'c|７５．２５', bold('Due|１７７５．７５')],
    ],
    ['Total time', 'times', ['a|3:40', 'b|4:35', 'Total time|8:15']],
    ['Total size', 'mixed units', ['a|900 kB', 'b|1.2 MB', 'Total size|2.1 MB']],
    ['Gesamtkosten', 'German', ['a|500,00 €', 'b|1.200,00 €', 'Gesamtkosten|1.700,00 €'], 'de'],
    ['合計金額', 'Japanese', ['a|500円', 'b|1,200円', '合計金額|1,700円'], 'ja'],
    [
      'Due',
      'two columns that chance would not give',
      ['a|£12.34|41', 'b|£7.15|7', 'c|£103.80|19', 'Due|£123.29|67'],
    ],
    [
      '',
      'a bundle at the price of its parts',
      ['a|£12.34', 'b|£7.15', 'c|£13.75', 'Full kit|£33.24'],
    ],
    [
      '',
      'a bold bundle that fills its row',
      ['a|Top|£12.34', 'b|Hat|£7.15', 'c|Bag|£3.75', bold('Kit|Set|£23.24')],
    ],
    [
      '',
      'a supplier',
      ['a|Water|£400', 'b|Post|£200', 'c|Rent|£300', 'Total Gas & Power|Energy|£900'],
    ],
    [
      '',
      'a company with a country',
      ['Shell|UK|380', 'BP|UK|240', 'Eni|Italy|90', 'Total|France|200'],
    ],
    [
      'Total',
      'under a supplier larger than the rest',
      ['a|£120', 'b|£560', 'c|£98', 'Total Gas & Power|£900', 'Total|£1,678'],
    ],
    [
      '',
      'a last supplier larger than the rest',
      ['a|£120', 'b|£560', 'c|£98', 'Total Gas & Power|£900'],
    ],
    ['', 'a company amid others', ['a|380', 'b|240', 'Total|200', 'c|90']],
    ['', 'a grade', ['Good|12', 'Fair|7', 'Poor|4', 'Below average|3']],
    ['', 'a dish', ['Soup|£4', 'Rice|£3', 'Tea|£2', 'Dim sum|£6']],
    ['', 'a line of a budget', ['Staff|£40', 'Rent|£30', 'Post|£25', 'Media|£6']],
    ['', 'the last of its kind', ['Q1 total|5', 'Q2 total|9', 'Q3 total|2', 'Q4 total|4']],
    ['Total', 'a word in a column of text', ['a|North|20', 'b|South|35', 'Total|Both regions|55']],
    ['Total', 'a count in a column of text', ['a|North|20%', 'b|South|35%', 'Total|2 regions|28%']],
    [
      'Annual total',
      'round figures',
      ['a|£1,500', 'b|£1,200', 'c|£1,200', bold('Annual total|£3,900')],
    ],
    ['Total', 'a rate', ['a|91.0%', 'b|95.2%', 'c|97.1%', 'Total|93.4%']],
    [
      'Total',
      'lengths of time',
      ['a|45 mins|x', 'b|1 hr 5 mins|y', 'c|30 mins|z', 'Total|2 hrs 20 mins|'],
    ],
    ['Total', 'figures that don’t add up', ['a|20', 'b|100', 'c|3', 'Total|50']],
    ['School average', 'a weighted mean', ['a|71', 'b|64', 'c|90', bold('School average|72')]],
    ['Moyenne de la classe', 'French', ['a|12', 'b|9', 'c|17', 'Moyenne de la classe|11,8'], 'fr'],
    ['Klassendurchschnitt', 'one word', ['a|2', 'b|1', 'c|4', 'Klassendurchschnitt|2,1'], 'de'],
    ['Genel ortalama', 'Turkish', ['a|70', 'b|55', 'c|90', 'Genel ortalama|68'], 'tr'],
    ['В среднем', 'Russian', ['a|70', 'b|55', 'c|90', 'В среднем|68'], 'ru'],
    ['年間平均', 'no spaces', ['a|70', 'b|55', 'c|90', '年間平均|68'], 'ja'],
    ['الإجمالي', 'Arabic', ['a|70%', 'b|55%', 'c|90%', 'الإجمالي|68%'], 'ar'],
    ['Item', 'a second header', [bold('Item|2022|2023'), 'a|5|6', 'b|7|9']],
    ['(name)', 'a row of units', [bold('(name)|kg|£'), 'a|5|6', 'b|7|9']],
  ]) {
    it(`${expected ? 'or a header stays' : 'is not'}: ${name}`, async () => {
      const header = rows[0]
        .split('|')
        .map((_, x) => `H${x}`)
        .join('|');
      expect(await staying(header, rows, lang)).to.equal(expected);
    });
  }

  it('is not a row with a class that they all have', async () => {
    const rows = ['a|1', 'b|5', 'c|9'].map((text) =>
      row(text).replace('<tr', '<tr class="order-summary"'),
    );
    expect(await staying('T|N', rows)).to.equal('');
  });

  const pounds = (value) => `£${value.toLocaleString('en', { minimumFractionDigits: 2 })}`;
  const itemsOf = (values, write) =>
    values.map((value, y) => `Item ${'abcdefgh'[y]}|${write(value)}`);
  const sumOf = (values) => values.reduce((sum, value) => sum + value, 0);
  const check = (...parts) => fc.assert(fc.asyncProperty(...parts), { numRuns: 50 });

  it('is not a round price or a small count that happens to be the sum', () =>
    check(
      fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 2, maxLength: 5 }),
      fc.constantFrom(0.5, 1, 2.5, 5, 10, 50, 100),
      fc.constantFrom(pounds, String, (value) => pounds(value - 0.01)),
      async (steps, step, write) => {
        const values = [...steps, sumOf(steps)].map((count) => count * step);
        expect(await staying('Item|Price', itemsOf(values, write))).to.equal('');
      },
    ));

  it('is not found in a ranking', () =>
    check(
      fc.array(fc.nat(40), { minLength: 3, maxLength: 8 }),
      fc.boolean(),
      async (scores, isBold) => {
        const rows = scores
          .toSorted((a, b) => b - a)
          .map((score, y) => `${y + 1}|Team ${'abcdefgh'[y]}|${score}`);
        expect(
          await staying('Place|Team|Points', rows.with(0, isBold ? bold(rows[0]) : rows[0])),
        ).to.equal('');
      },
    ));

  it('stays under any budget that names it', () =>
    check(
      fc.array(
        fc.oneof(
          fc.constant(0),
          fc.nat(30).map((n) => n * 50),
          fc.nat(99_999).map((n) => n / 100),
        ),
        { minLength: 2, maxLength: 7 },
      ),
      fc.constantFrom(
        'Total',
        'Total cost',
        'TOTAL (inc. VAT)',
        'Grand total',
        'Total due:',
        'Annual total',
      ),
      async (values, label) => {
        const rows = [...itemsOf(values, pounds), `${label}|${pounds(sumOf(values))}`];
        expect(await staying('Item|Cost', rows)).to.equal(label);
      },
    ));
});

describe('a last row of buttons', () => {
  for (const [name, last, expected] of [
    ['stays if it sends the form', '|<button>Order</button>', 'a b '],
    ['stays if it is an input', '<input type="submit" value="Order">|', 'a b '],
  ]) {
    it(name, async () => {
      const $ = await sortable(table('T|Note', 'b|Zest', 'a|Yarn', last));
      await $.element.sort('Note');
      expect($.column()).to.equal(expected);
      await $.element.sort('T');
      expect($.column()).to.equal(expected);
    });
  }
});

describe('a blank cell', () => {
  const above = (html, meaning = 'above') => html.replace('<th>', `<th data-blank="${meaning}">`);
  const UNMARKED = table('Area|Town', 'South|Hove', '|Bath', 'North|York', '|Leeds', '|Hull');
  const AREAS = above(UNMARKED);
  const pairs = ($) =>
    $.all('tbody tr').map(({ cells }) => [...cells].map((cell) => cell.textContent).join('|'));

  it('is never filled in by a guess', async () => {
    const $ = await sortable(table('Role|Name', 'Chair|Pat', '|Bob', 'Clerk|Sam', '|Ann'));
    await $.element.sort('Name');
    expect(pairs($)).to.eql(['|Ann', '|Bob', 'Chair|Pat', 'Clerk|Sam']);
  });

  it('stays under its label where most of a first column is blank, in three runs or more', async () => {
    const $ = await sortable(UNMARKED.replace('</tbody>', `${row('West|Ayr')}${row('|Oban')}`));
    await $.element.sort('Town', 'descending');
    expect(pairs($)).to.eql([
      'North|York',
      '|Leeds',
      '|Hull',
      'South|Hove',
      '|Bath',
      'West|Ayr',
      '|Oban',
    ]);
  });

  it('stays under its day in a timetable', async () => {
    const $ = await sortable(
      table('Day|Class', 'Monday|Yoga', '|Art', 'Tuesday|Pilates', '|Bridge', 'Friday|Judo'),
    );
    await $.element.sort('Class');
    expect(pairs($)).to.eql(['Friday|Judo', 'Tuesday|Pilates', '|Bridge', 'Monday|Yoga', '|Art']);
  });

  it('stays under its label in a sort by that column, and moves alone in any other', async () => {
    const $ = await sortable(UNMARKED);
    await $.element.sort('Town');
    expect($.column(1)).to.equal('Bath Hove Hull Leeds York');
    await $.element.sort('Area');
    expect(pairs($)).to.eql(['North|York', '|Leeds', '|Hull', 'South|Hove', '|Bath']);
  });

  it('is sorted by itself under data-blank="empty"', async () => {
    const $ = await sortable(above(UNMARKED, 'empty'));
    await $.element.sort('Area');
    expect(pairs($)).to.eql(['North|York', 'South|Hove', '|Bath', '|Leeds', '|Hull']);
  });

  it('repeats its label in any column, but not past a heading', async () => {
    const heading = '<tr><th colspan="2">Later</th></tr>';
    const html = table('Act|Day', 'c|Monday', 'a|', heading, 'e|', 'd|Friday', 'b|');
    const $ = await sortable(html.replace('<th>Day', '<th data-blank="above">Day'));
    await $.element.sort('Act');
    expect(pairs($)).to.eql(['a|Monday', 'c|Monday', 'Later', 'b|Friday', 'd|Friday', 'e|']);
  });

  it('is blank again, and named in a warning, when data-blank changes to an unknown word', async () => {
    const $ = await sortable(AREAS);
    await $.element.sort('Area');
    $('th').dataset.blank = 'ditto';
    await pause();
    expect([$.column(), warnings.join()]).to.satisfy(
      ([labels, said]) => labels === 'North   South ' && said.includes('above, empty'),
    );
  });

  it('under data-blank="above" sorts by its label, and shows it until the reset', async () => {
    const $ = await sortable(AREAS);
    const served = $('tbody').innerHTML;
    await $.element.sort('Town');
    expect([$.column(), $.column(1)]).to.eql([
      'South South North North North',
      'Bath Hove Hull Leeds York',
    ]);
    await $.element.sort('Area');
    expect($.column(1)).to.equal('York Leeds Hull Hove Bath');
    await $.element.reset();
    expect($('tbody').innerHTML).to.equal(served);
  });

  it('follows a label that is edited', async () => {
    const $ = await sortable(AREAS);
    const label = $.header('South');
    await $.element.sort('Town');
    label.textContent = 'Coast';
    await pause();
    expect($.column()).to.equal('Coast Coast North North North');
  });

  it('shares a place in a ranking', async () => {
    const $ = await sortable(table('Place|Team', '1|d', '2|c', '|b', '4|a'));
    await $.element.sort('Team');
    expect($.column()).to.equal('4  2 1');
    await $.element.sort('Place');
    expect($.column(1)).to.equal('d c b a');
  });

  for (const [name, firsts] of Object.entries({
    'one missing value': ['Ash', 'Box', '', 'Elm', 'Fir'],
    'marks that repeat': ['New', '', 'New', '', ''],
    'a column that starts blank': ['', 'Dr', '', 'Prof', ''],
    'missing amounts': ['£5', '', '£7', '', ''],
  })) {
    it(`stays blank among ${name}`, async () => {
      const $ = await sortable(table('A|B', ...firsts.map((text, y) => `${text}|${'edcba'[y]}`)));
      await $.element.sort('B');
      expect($.column()).to.equal(firsts.toReversed().join(' '));
    });
  }
});

describe('a column of prices', () => {
  for (const [lang, ...ascending] of [
    ['en', 'Free', '£5', '<del>£40</del> <ins>£9.99</ins>', '£12', '<s>£90</s> £30'],
    ['en', '-£2', '£-', '£1'],
    ['en', 'Free (under 5s)', '$19<sup>49</sup>', '$19<sup>99</sup>', '$20'],
    ['en', 'No charge', '£5–£10', '£12–£15'],
    ['de', 'kostenlos', '2,50 €', '10 €'],
    ['en', 'Busy', 'Free', 'Gone'],
    [
      'en',
      '<del aria-hidden="true">£40</del><span class="screen-reader-text">Was £40.</span><ins aria-hidden="true">£9</ins><span class="screen-reader-text">Now £9.</span>',
      '£12',
      '£50',
    ],
  ]) {
    it(`sorts as ${ascending.join(' · ').slice(0, 80)}`, async () => {
      const rows = ascending.map((cell, y) => `${'abcde'[y]}|${cell}`);
      const $ = await sortable(table('Item|Price', ...rows.toReversed()), '', lang);
      await $.element.sort('Price');
      expect($.column()).to.equal([...'abcde'].slice(0, rows.length).join(' '));
    });
  }
});
