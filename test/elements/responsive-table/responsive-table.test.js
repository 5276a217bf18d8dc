import { expect } from '@open-wc/testing';
import { itWithDevtools, spoken, whilePrinting } from '../../support/devtools.js';
import {
  boxOf,
  fitted,
  GRANTS,
  layoutOf,
  lineCount,
  LONG,
  settle,
  WIDE,
} from '../../support/fitted.js';
import { click } from '../../support/input.js';
import { openFrame, serve, until } from '../../support/page.js';
import { row, table } from '../../support/tables.js';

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

  it('keeps dates and codes on one line, and gives prose a width to be read at', async () => {
    const $ = await fitted(GRANTS);
    const [code, , , , date, , , , prose] = $.all('tbody tr:nth-child(2) td');
    expect([lineCount(code), lineCount(date)]).to.eql([1, 1]);
    expect(lineCount(prose)).to.be.within(2, 4);
  });

  it('lets a name wrap, though it has a note', async () => {
    const $ = await fitted(GRANTS.replace('Oak Trust', 'Oak Tree Trust[1]'));
    expect(lineCount($('td:nth-child(2)'))).to.be.above(1);
  });

  it('grows to show a menu that opens from its last row, and shrinks again', async () => {
    const menu =
      '<details style="position:relative"><summary>Do</summary><p style="position:absolute;margin:0;height:120px">Delete</p></details>';
    const $ = await fitted(
      `<style>details:not([open]) p{display:none}</style>${WIDE.replace('Ash', menu)}`,
    );
    const { height } = boxOf($('table'));
    await click($('summary'));
    await until(() => boxOf($('p')).bottom <= boxOf($('table')).bottom + 1);
    await click($('summary'));
    await until(() => boxOf($('table')).height === height);
  });

  it('keeps a sticky header and its scroll bar in the window', async () => {
    const tall = table(
      'Tree|Code',
      ...Array.from({ length: 120 }, (_, y) => `T${y}|${LONG}${LONG}`),
    );
    const $ = await fitted(
      `<sortable-table sticky-header>${tall}</sortable-table><div style="height:200vh"></div>`,
      'sticky-column',
    );
    await until(() => boxOf($('table')).height < innerHeight);
    $('table').scrollTo(50, 900);
    scrollTo(0, 200);
    await settle();
    expect(boxOf($('th')).top).to.be.closeTo(0, 3);
    const { x, y } = boxOf($('th'));
    expect(document.elementFromPoint(x + 8, y + 8).closest('th,td')).to.equal($('th'));
  });
});

describe('a table that the theme squeezes', () => {
  const FIXED = 'table{table-layout:fixed;width:100%}';
  const BREAKING = 'table{width:100%} td,th{word-break:break-word}';

  for (const [name, rules] of Object.entries({
    'prints over its neighbours': FIXED,
    'breaks its figures': BREAKING,
    'does both': FIXED + BREAKING,
    'cuts its figures short': `${FIXED} td,th{overflow:hidden;white-space:nowrap}`,
  })) {
    it(`scrolls if it ${name}`, async () => {
      const $ = await fitted(
        `<style>${rules}</style><figure style="margin:0;overflow-x:auto">${GRANTS}</figure>`,
      );
      const amount = $('td:nth-child(6)');
      expect([layoutOf($), lineCount(amount), amount.scrollWidth - amount.clientWidth]).to.eql([
        'scroll',
        1,
        0,
      ]);
      $('#room').style.width = '1400px';
      await until(() => !$.root.innerHTML.includes('data-ue'));
    });
  }

  it('only has its columns shared out anew, if that is enough', async () => {
    const $ = await fitted(
      `<style>${FIXED}${BREAKING}</style>${table('A|B|C|D|Sum', '1|2|3|4|£10,000,000.00', '5|6|7|8|£5')}`,
      'layout="cards"',
    );
    expect([layoutOf($), lineCount($('td:last-child')), $('table').offsetWidth]).to.eql([
      null,
      1,
      300,
    ]);
  });

  for (const [name, text] of Object.entries({
    'words that wrap': 'A few short words that take three lines or so',
    'a long address': `https://example.org/${LONG}${LONG}`,
    'a hyphen at the end of a line': 'north-north-west-by-north',
    Japanese: '東京都の西部に位置する自然豊かな町です',
    'text for screen readers': 'a<span style="position:absolute;left:-999px">Unseen</span>',
  })) {
    it(`is left alone for ${name}`, async () => {
      const $ = await fitted(
        `<style>${FIXED}${BREAKING}</style>${table('A|B', `a|${text}`, 'b|c')}`,
      );
      expect($('table').outerHTML).not.to.include('data-ue');
    });
  }
});

describe('an option works', () => {
  for (const [name, html] of Object.entries({
    'in the theme’s scrolling box': `<div style="overflow-x:auto">${GRANTS}</div>`,
    'in one around an inline block': `<div style="overflow-x:auto"><div style="display:inline-block">${GRANTS}</div></div>`,
    'on a table that scrolls itself': `<style>table{display:block;width:max-content;max-width:100%;overflow:auto}</style>${GRANTS}`,
    'against a stronger display': `<style>#room table{display:table!important} #room tbody{display:table-row-group} #room tr{display:table-row} #room td{display:table-cell}</style>${GRANTS}`,
  })) {
    it(name, async () => {
      const $ = await fitted(html, 'sticky-column');
      $('table').scrollLeft = 200;
      await settle();
      expect([$('table').scrollLeft, $('#room').scrollWidth]).to.eql([200, 300]);
      expect(boxOf($('td')).left).to.be.closeTo(boxOf($('#room')).left, 3);
      $('responsive-table').layout = 'cards';
      await settle();
      expect(boxOf($('tbody tr')).width).to.be.closeTo(300, 2);
      expect(boxOf($('td:last-child')).top).to.be.above(boxOf($('td')).bottom);
    });
  }
});

describe('a table that is wider than a column of text', () => {
  for (const [expected, name, width, rules, beside = ''] of [
    [null, 'may run into a free margin', 700, ''],
    ['scroll', 'may not run out of the window', 1000, ''],
    ['scroll', 'may not run under a sidebar', 700, 'body{display:flex}', '<aside>Menu</aside>'],
    ['scroll', 'may not run out of a panel', 700, 'main{background:#eee}'],
    ['scroll', 'may not be cut off', 700, 'main{overflow:hidden}'],
  ]) {
    it(name, async () => {
      const { contentDocument } = await openFrame(
        await serve(`<!doctype html><style>main{width:500px;flex:none}${rules}</style><script src="/dist/browser/unobtrusive.js"></script>
        <main><responsive-table>${table('A|B', `a|<div style="width:${width}px">b</div>`)}</responsive-table></main>${beside}`),
        { width: 780 },
      );
      await settle();
      expect(contentDocument.querySelector('table').getAttribute('data-ue-layout')).to.equal(
        expected,
      );
    });
  }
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
