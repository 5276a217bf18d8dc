import { expect } from '@open-wc/testing';
import { itWithDevtools, spoken, whilePrinting } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { frame, mount, until } from '../../support/page.js';
import { isShown, partsIn } from '../../support/search.js';
import { row, table } from '../../support/tables.js';

const LONG = 'w'.repeat(30);
const WIDE = table('Tree|Height|Code', `Birch|20|${LONG}`, `Cedar|100|${LONG}x`, `Ash|3|${LONG}y`);
const boxOf = (element) => element.getBoundingClientRect();
const layoutOf = ($) => $('table').getAttribute('data-ue-layout');
const settle = async () => {
  for (let i = 0; i < 5; i++) await frame();
};

async function fitted(html = WIDE, attributes = '', style = '') {
  const $ = await mount(
    `<div id="room" style="width:300px;${style}"><responsive-table ${attributes}>${html}</responsive-table></div>`,
  );
  await settle();
  return $;
}

describe('a table that does not fit', () => {
  for (const [name, html, style] of [
    ['a block', WIDE],
    ['right-to-left text', WIDE, 'direction:rtl'],
    ['a flex row', WIDE, 'display:flex'],
    ['a flex item', `<div>${WIDE}</div>`, 'display:flex'],
    ['a grid', `<div>${WIDE}</div>`, 'display:grid'],
    ['a figure as wide as its content', `<figure style="display:table;margin:0">${WIDE}</figure>`],
    ['a pane that scrolls', `<p>${'Words of the page. '.repeat(20)}</p>${WIDE}`, 'overflow:auto'],
  ]) {
    it(`scrolls within its room, in ${name}`, async () => {
      const $ = await fitted(html, '', style);
      expect($('#room').scrollWidth).to.equal(300);
      expect(boxOf($('table')).width).to.be.closeTo(300, 1);
      expect([$('table').tabIndex, $('table').dataset.ueMore]).to.eql([
        0,
        style === 'direction:rtl' ? 'left' : 'right',
      ]);
    });
  }

  it('is squeezed, and is no tab stop, if only its own width was too large', async () => {
    const $ = await fitted(table('A|B', 'a|b', 'c|d').replace('<table', '<table width="900"'));
    expect([$('#room').scrollWidth, $('table').hasAttribute('tabindex')]).to.eql([300, false]);
  });

  it('is judged again when its room or its rows change, and keeps its scroll', async () => {
    const $ = await fitted();
    $('table').scrollLeft = 40;
    $('#room').style.width = '280px';
    await settle();
    expect([$('table').scrollLeft, $('table').dataset.ueMore]).to.eql([40, 'left right']);
    $('#room').style.width = '700px';
    await until(() => $('table').attributes.length === 0);
    $('tbody').insertAdjacentHTML('beforeend', row(`Elm|1|${LONG.repeat(3)}`));
    await until(() => $('table').tabIndex === 0 && layoutOf($));
    $('tbody').lastChild.remove();
    await until(() => $('table').attributes.length === 0);
  });

  itWithDevtools('is still a table, with a name, and prints whole', async () => {
    const $ = await fitted();
    expect(await spoken($('table'))).to.include({ role: 'table', name: 'Scrollable table' });
    await whilePrinting(() =>
      expect(getComputedStyle($('table'))).to.include({ display: 'table', overflowX: 'visible' }),
    );
  });

  it('keeps its first column in view on each row’s background, unless that is most of the room', async () => {
    const stripes =
      '<style>#room{background:rgb(250,240,230)} tbody tr:nth-child(2){background:rgb(1,2,3)}</style>';
    const $ = await fitted(stripes + WIDE, 'sticky-column');
    $('table').scrollLeft = 90;
    await frame();
    const cells = $.all('td:first-child');
    expect(boxOf(cells[0]).left).to.be.closeTo(boxOf($('table')).left, 3);
    expect(cells.map((cell) => getComputedStyle(cell).backgroundColor)).to.eql([
      'rgb(250, 240, 230)',
      'rgb(1, 2, 3)',
      'rgb(250, 240, 230)',
    ]);
    cells[0].textContent = 'w'.repeat(20);
    await until(() => getComputedStyle(cells[1]).position === 'static');
  });

  it('measures a hidden row’s first cell only when it shows', async () => {
    const marked = '<style>tbody tr:nth-child(3){background:rgb(1,2,3)}</style>';
    const $ = await fitted(
      marked + WIDE.replace('<tr><td>Ash', '<tr hidden><td>Ash'),
      'sticky-column',
    );
    const [, cedar, ash] = $.all('tbody tr');
    const colorOf = (row) => getComputedStyle(row.cells[0]).backgroundColor;
    expect(colorOf(ash)).to.equal(colorOf(cedar));
    [cedar.hidden, ash.hidden] = [true, false];
    await until(() => colorOf(ash) === 'rgb(1, 2, 3)');
  });
});

describe('a table is not touched', () => {
  for (const [name, html] of Object.entries({
    'if it fits': table('A|B', 'a|b'),
    'if the theme’s box scrolls it': `<div style="overflow-x:auto">${WIDE}</div>`,
    'if it scrolls itself': `<style>table{display:block;overflow:auto}</style>${WIDE}`,
    'if it opts out': WIDE.replace('<table', '<table data-responsive="false"'),
  })) {
    it(name, async () => {
      expect((await fitted(html))('table').outerHTML).not.to.match(/data-ue|tabindex/);
    });
  }
});

describe('cards', () => {
  const labels = ($, selector) => $.all(selector).map((cell) => cell.getAttribute('data-ue-label'));

  it('stack each record’s values under their headers, as text', async () => {
    const $ = await fitted(
      table(
        'Tree|&lt;b&gt;"H|Code',
        '<tr><th colspan="3">Conifers',
        `Fir|2|${LONG}`,
        '<tr><th colspan="2">Total<td>2',
      ),
      'layout="cards"',
    );
    const [name, height] = $.all('td').map(boxOf);
    expect([height.left, $('#room').scrollWidth, $('table').hasAttribute('tabindex')]).to.eql([
      name.left,
      300,
      false,
    ]);
    expect(height.top).to.be.at.least(name.bottom);
    expect(labels($, 'tbody tr > *')).to.eql([null, 'Tree', '<b>"H', 'Code', null, 'Code']);
    expect(boxOf($('th')).width).to.be.at.most(1);
  });

  it('give way to scrolling where a cell spans rows', async () => {
    const $ = await fitted(
      table('A|B', `<tr><td rowspan="2">a<td>${LONG}`, '<tr><td>b'),
      'layout="cards"',
    );
    expect(layoutOf($)).to.equal('scroll');
  });

  for (const layout of ['cards', 'scroll']) {
    it(`sort, search and turn pages in the layout ${layout}`, async () => {
      const $ = await fitted(
        `<searchable-table page-size="2"><sortable-table>${WIDE}</sortable-table></searchable-table>`,
        `layout="${layout}"`,
      );
      const shown = () =>
        $.all('tbody tr')
          .filter(isShown)
          .map(({ cells }) => cells[0].textContent)
          .join();
      await click($.all('th')[1]);
      expect(shown()).to.equal('Ash,Birch');
      await press('Enter');
      await settle();
      await click(partsIn($.root, 'next')[0]);
      expect(shown()).to.equal('Ash');
      await $('searchable-table').search('ced');
      await settle();
      expect([shown(), layoutOf($), $('#room').scrollWidth]).to.eql(['Cedar', layout, 300]);
      await expect($.root).to.be.accessible();
    });
  }
});
