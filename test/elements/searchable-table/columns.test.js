import { expect } from '@open-wc/testing';
import { itWithDevtools, whilePrinting } from '../../support/devtools.js';
import { click, type } from '../../support/input.js';
import { frame, mount, pause, record } from '../../support/page.js';
import { fc } from '../../support/property.js';
import { downloaded, isShown, searchable } from '../../support/search.js';
import { row, sortable, table } from '../../support/tables.js';

const withFoot = (html, ...rows) =>
  html.replace('</table>', `<tfoot>${rows.map((text) => row(text)).join('')}</tfoot></table>`);
const lines = (rows) =>
  rows.filter(isShown).map(({ cells }) =>
    [...cells]
      .filter(isShown)
      .map((cell) => cell.textContent)
      .join('|'),
  );
const GRANTS = table(
  'Name|Kind|Amount|Score',
  'Ash|art|£1,200.10|4',
  'Box|art|£0.20|7',
  'Elm|sport|£900.00|9',
);

describe('live totals', () => {
  it('follow the matching rows of every page in their own format, say so, and give the text back', async () => {
    const $ = await searchable(
      withFoot(GRANTS, 'Total|3 grants|<b>£2,100.30</b>|20', 'Average||£700.10|6.7'),
      'live-totals page-size="1"',
    );
    const served = $('tfoot').innerHTML;
    await $.find('art');
    expect([lines($.all('tfoot tr')), $.part('note').textContent]).to.eql([
      ['Total|2 grants|£1,200.30|11', 'Average||£600.15|5.5'],
      'Totals are for the matching rows.',
    ]);
    await $.find('nothing');
    expect(lines($.all('tfoot tr'))).to.eql(['Total|0 grants|£0.00|0', 'Average||–|–']);
    await $.find('');
    expect([$('tfoot').innerHTML, $.part('note').textContent]).to.eql([served, '']);
  });

  it('leave any other figure alone, and mark those that follow', async () => {
    const $ = await searchable(
      withFoot(GRANTS, 'Total 2024||£2,100.30|25', 'Budget||£2,100.30|', 'Highest||£1,200.10|9'),
      'live-totals',
    );
    await $.find('elm');
    expect(lines($.all('tfoot tr'))).to.eql([
      'Total 2024||£900.00|25',
      'Budget||£2,100.30|',
      'Highest||£1,200.10|9',
    ]);
    expect([$.all('[data-ue-live]').length, $.part('note').textContent]).to.eql([
      1,
      'Totals marked * are for the matching rows.',
    ]);
  });

  for (const [name, rows, closing, expected, lang = 'en'] of [
    ['a whole total of halves', ['x|1.5', 'x|3', 'y|2.5'], ['Total|7'], ['Total|4.5']],
    ['with a decimal comma', ['x|1,5', 'x|3', 'y|2,5'], ['Summe|7'], ['Summe|4,5'], 'de'],
    ['millions of thousands', ['x|£300k', 'x|£100k', 'y|£4.6m'], ['Total|£5m'], ['Total|£0.4m']],
    ['pounds of pence', ['x|£1,000.50', 'y|£1,099.50'], ['Total|£2,100'], ['Total|£1,000.50']],
    [
      'a dash for no cents',
      ['x|Fr. 20.50', 'y|Fr. 130.50'],
      ['Total|Fr. 151.–'],
      ['Total|Fr. 20.50'],
      'de-CH',
    ],
    [
      'a dash and a currency',
      ['x|20,50 Kč', 'y|130,50 Kč'],
      ['Celkem|151,- Kč'],
      ['Celkem|20,50 Kč'],
      'cs',
    ],
    [
      'German scales',
      ['x|300 Tsd. €', 'y|1,7 Mio. €'],
      ['Summe|2 Mio. €'],
      ['Summe|0,3 Mio. €'],
      'de',
    ],
    ['a mean in millions', ['x|£4k', 'y|£1,996k'], ['Average|£1m'], ['Average|£0.004m']],
    ['a whole mean', ['x|4', 'x|5', 'y|9'], ['Average|6'], ['Average|4.5']],
    ['a label with a number', ['x|10', 'y|20', 'y|40'], ['Q3 total|70'], ['Q3 total|10']],
    ['a label with a span', ['x|10', 'y|20', 'y|40'], ['3 year total|70'], ['3 year total|10']],
    [
      'a count in brackets',
      ['x|10', 'y|20', 'y|40'],
      ['Total (3 gifts)|70'],
      ['Total (1 gifts)|10'],
    ],
    ['a total in its label’s cell', ['x|£10', 'y|£20'], ['|Total: £30'], ['|Total: £10']],
    ['a charge that is the mean', ['x|£10', 'y|£40'], ['Delivery|£25'], ['Delivery|£25']],
    [
      'a charge that is the sum',
      ['x|£10', 'y|£15'],
      ['Subtotal|£25', 'Delivery|£25', 'Total|£50'],
      ['Subtotal|£10', 'Delivery|£25', 'Total|£50'],
    ],
    ['a sum with another name', ['x|£10', 'y|£15'], ['Amount due|£25'], ['Amount due|£10']],
    ['a figure that is the count', ['x|1', 'y|3', 'y|2'], ['Best|3'], ['Best|3']],
    ['binary units', ['x|700 MiB', 'y|500 MiB'], ['Total|1.2 GiB'], ['Total|1.2 GiB']],
  ]) {
    it(`are exact, and touch only totals: ${name}`, async () => {
      const records = rows.map((text) => row(text).replace('<tr', '<tr data-sort-pin="none"'));
      const $ = await searchable(
        withFoot(table('Kind|Figure', ...records), ...closing),
        'live-totals',
        { lang },
      );
      await $.find('x');
      expect(lines($.all('tfoot tr'))).to.eql(expected);
      const isLeftAlone = `${expected}` === `${closing}`;
      expect($.part('note').textContent.includes('not shown')).to.equal(isLeftAlone);
    });
  }

  it('take a closing average for that of all groups, though the last group has the same', async () => {
    const heading = (text) => `<tr><th colspan="2">${text}</th></tr>`;
    const html = table(
      'Pupil|Mark',
      heading('Red'),
      'x|40',
      'y|80',
      heading('Blue'),
      'x|50',
      'y|70',
      'Overall average|60',
    );
    const $ = await searchable(html, 'live-totals');
    await $.find('x');
    expect(lines($.all('tr')).at(-1)).to.equal('Overall average|45');
  });

  it('give the note to a figure that stands alone in its row', async () => {
    const $ = await searchable(
      withFoot(GRANTS, '<tr><td colspan="4">Total: £9,000'),
      'live-totals',
    );
    await $.find('elm');
    expect($.part('note').textContent).to.equal('Totals include rows that are not shown.');
  });

  it('follow each group, and stay totals through a sort and an edit', async () => {
    const heading = (text) => `<tr><th colspan="2">${text}</th></tr>`;
    const html = table(
      'Tree|Cost',
      heading('Broad'),
      'Ash old|217',
      'Box|431',
      'Subtotal|648',
      heading('Needle'),
      'Fir old|153',
      'Yew|729',
      'Subtotal|882',
    );
    const $ = await searchable(
      `<sortable-table>${withFoot(html, 'Total|1530')}</sortable-table>`,
      'live-totals',
    );
    await $.find('old');
    await $('sortable-table').sort('Cost', 'descending');
    $.all('td').find(({ textContent }) => textContent === 'Yew').textContent = 'Yew old';
    await pause();
    expect(lines($.all('tr')).filter((line) => /total/i.test(line))).to.eql([
      'Subtotal|217',
      'Subtotal|882',
      'Total|1099',
    ]);
    await $.find('fir');
    expect(lines($.all('tbody tr,tfoot tr'))).to.eql([
      'Needle',
      'Fir old|153',
      'Subtotal|153',
      'Total|153',
    ]);
  });

  it('give way to the page’s own new total, and are undone in a snapshot', async () => {
    const $ = await searchable(withFoot(GRANTS, 'Total||£2,100.30|'), 'live-totals');
    await $.find('elm');
    const copy = await mount($.root.innerHTML);
    expect(copy('tfoot').textContent).to.equal('Total£2,100.30');
    $('tfoot').rows[0].cells[2].firstChild.data = '£5.00';
    await $.find('');
    expect($('tfoot').textContent).to.equal('Total£5.00');
  });

  it('are exact for any prices', () =>
    fc.assert(
      fc.asyncProperty(
        fc.array(fc.tuple(fc.integer({ min: -1e6, max: 1e10 }), fc.boolean()), { minLength: 3 }),
        fc.constantFrom('en', 'de'),
        async (items, lang) => {
          const money = (cents) =>
            new Intl.NumberFormat(lang, { style: 'currency', currency: 'EUR' }).format(cents / 100);
          const all = [[123456789, false], ...items];
          const sum = (some) => money(some.reduce((total, [cents]) => total + cents, 0));
          const rows = all.map(([cents, isIn]) =>
            row(`${isIn ? 'kept' : 'other'}|${money(cents)}`).replace(
              '<tr',
              '<tr data-sort-pin="none"',
            ),
          );
          const $ = await searchable(
            withFoot(table('Kind|Price', ...rows), `Total|${sum(all)}`),
            'live-totals',
            { lang },
          );
          await $.find('kept');
          expect($('tfoot td+td').textContent).to.equal(sum(all.filter(([, isIn]) => isIn)));
          $.root.remove();
        },
      ),
      { numRuns: 40 },
    ));

  it('are not asked for by default, when a note comes beside them only after a search', async () => {
    const $ = await searchable(withFoot(GRANTS, 'Total||£2,100.30|'), 'page-size="2"');
    expect($.part('note').textContent).to.equal('');
    await $.find('elm');
    expect([$('tfoot').textContent, $.part('note').textContent]).to.eql([
      'Total£2,100.30',
      'Totals include rows that are not shown.',
    ]);
    await frame();
    expect(
      $.part('note').getBoundingClientRect().top - $('tfoot').getBoundingClientRect().bottom,
    ).to.be.within(0, 20);
  });
});

describe('the column chooser', () => {
  const SPANNED = `<table><colgroup><col><col span="2"></colgroup><thead><tr><th rowspan="2">Team</th><th colspan="2">Goals</th></tr><tr><th>Home</th><th data-hidden>Away</th></tr></thead>
    <tbody><tr><td>Ajax</td><td><input name="a" value="1" aria-label="Home"></td><td><input name="b" value="9" aria-label="Away"></td></tr><tr><td>Bari</td><td>0</td><td>3</td></tr></tbody><tfoot><tr><td colspan="3">Season</td></tr></tfoot></table>`;
  const choose = async ($, name) =>
    click($.parts('choice').find(({ textContent }) => textContent === name));

  it('hides and shows spanned columns, whose fields still submit, and leaves the table as it was', async () => {
    const $ = await searchable(
      `<sortable-table>${SPANNED}</sortable-table>`,
      'column-chooser download',
      { wrap: (inner) => `<form>${inner}</form>` },
    );
    const spans = () => [$('th[colspan]').colSpan, $('tfoot td').colSpan, $('col+col').span];
    expect([lines($.all('tbody tr'))[1], spans(), $.part('columns').textContent]).to.eql([
      'Bari|0',
      [1, 2, 1],
      'Columns (2/3)',
    ]);
    expect(`${new URLSearchParams(new FormData($('form')))}`).to.equal('a=1&b=9');
    expect(await downloaded($)).not.to.contain('Away');
    await click($.part('columns'));
    await frame();
    await choose($, 'Away');
    await choose($, 'Home');
    await $('sortable-table').sort('Away', 'ascending');
    expect([lines($.all('tbody tr'))[0], spans()]).to.eql(['Bari|3', [1, 2, 1]]);
    $('tbody').insertAdjacentHTML('beforeend', row('Como|5|1'));
    await pause();
    expect(lines($.all('tbody tr'))[0]).to.equal('Como|1');
    $.element.replaceWith(...$.element.childNodes);
    await pause();
    expect([spans(), $.all('[data-ue-off],[data-ue-colspan]')]).to.eql([[2, 3, 2], []]);
  });

  it('shows a hidden column whose field stops its form', async () => {
    const $ = await searchable(
      SPANNED.replace('name="b" value="9"', 'name="b" required'),
      'column-chooser',
      {
        wrap: (inner) => `<form>${inner}<button id="send">Send</button></form>`,
      },
    );
    await frame();
    await click($('#send'));
    expect([
      isShown($('[name=b]')),
      $('[name=b]').matches(':focus'),
      $.part('columns').textContent,
    ]).to.eql([true, true, 'Columns']);
  });

  it('keeps the last column', async () => {
    const $ = await searchable(table('A|B', 'a|b', 'c|d'), 'column-chooser');
    await click($.part('columns'));
    await frame();
    await choose($, 'A');
    await choose($, 'B');
    expect([lines($.all('tbody tr')), $.parts('choice')[1].control.checked]).to.eql([
      ['b', 'd'],
      true,
    ]);
  });

  it('is needed for data-hidden, or nobody could show the column', async () =>
    expect(lines((await searchable(SPANNED)).all('tbody tr'))[1]).to.equal('Bari|0|3'));
});

describe('row numbers', () => {
  const TREES = table('#|Tree', '1.|Elm', '2.|Ash', '3.|Yew', '4.|Aspen', '5.|Alder').replace(
    '<th>',
    '<th data-row-numbers>',
  );

  it('stay 1, 2, 3 through sorts, searches and pages, and are not searched', async () => {
    const $ = await searchable(
      `<sortable-table>${TREES}</sortable-table>`,
      'page-size="2" download',
    );
    await $('sortable-table').sort('Tree', 'descending');
    expect([lines($.all('tbody tr')), $.all('th button').length]).to.eql([['1.|Yew', '2.|Elm'], 1]);
    await $.find('a');
    await $.element.showPage(2);
    expect([lines($.all('tbody tr')), await downloaded($)]).to.eql([
      ['3.|Alder'],
      '\ufeff#,Tree\r\n1,Aspen\r\n2,Ash\r\n3,Alder\r\n',
    ]);
    expect(await $.find('2')).to.equal('');
  });

  it('fill blank cells with the sorter alone, and go with it', async () => {
    const $ = await sortable(TREES.replace(/\d\./g, ''));
    await $.element.sort('Tree');
    expect([$.column(0), $.column(1)]).to.eql(['1 2 3 4 5', 'Alder Ash Aspen Elm Yew']);
    $.element.replaceWith(...$.element.childNodes);
    await pause();
    expect($('tbody tr').innerHTML).to.equal('<td></td><td>Elm</td>');
  });

  itWithDevtools('run through all the pages in print', async () => {
    const $ = await searchable(TREES, 'page-size="1"');
    await $.find('a');
    await whilePrinting(async () => {
      await frame();
      expect($.shown()).to.equal('1. 2. 3.');
    });
  });
});

describe('a field that spans rows', () => {
  const field = (name) =>
    `<td rowspan="2"><select name="${name}" aria-label="${name}"><option>no<option>yes</select>`;
  const HTML = table(
    'Pick|Tree',
    `<tr>${field('a')}<td>Ash`,
    '<tr><td>Box',
    `<tr>${field('b')}<td>Elm`,
    '<tr><td>Fir',
  );

  it('stays whole on its page, and works from the next one too', async () => {
    const $ = await searchable(HTML, 'page-size="3"', { wrap: (inner) => `<form>${inner}</form>` });
    const changes = record('change');
    expect($.all('select').filter(isShown)).to.have.length(2);
    await $.element.showPage(2);
    $.all('select').find(isShown).focus();
    await type('y');
    await pause(50);
    expect([
      `${new URLSearchParams(new FormData($('form')))}`,
      changes.map(({ target }) => target.name),
    ]).to.eql(['a=no&b=yes', ['b']]);
  });
});
