import { expect } from '@open-wc/testing';
import { itWithDevtools, spoken, touch } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { cancel, frame, mount, pause, record, warnings } from '../../support/page.js';
import { row, sortable, table, TREES } from '../../support/tables.js';

const states = ($) =>
  $.all('th')
    .map((th) => th.getAttribute('aria-sort') ?? '-')
    .join(' ');

describe('a visitor sorting', () => {
  it('clicks anywhere in a header for ascending, then descending', async () => {
    const $ = await sortable();
    const { x, y } = $.header('Height').getBoundingClientRect();
    await click([x + 2, y + 2]);
    expect([$.column(), states($)]).to.eql(['Ash Birch Cedar', '- ascending']);
    expect($('[role=status]').textContent).to.equal('Sorted by Height, ascending');
    await click($.header('Height'));
    expect([$.column(), states($)]).to.eql(['Cedar Birch Ash', '- descending']);
  });

  it('uses Enter and Space on a header, which submits no form', async () => {
    const submits = cancel('submit');
    const $ = await sortable(`<form>${TREES}</form>`);
    $('button').focus();
    await press('Tab');
    await press('Enter');
    expect($.column(1)).to.equal('3 20 100');
    await press('Space');
    expect($.column(1)).to.equal('100 20 3');
    expect(submits).to.eql([]);
  });

  itWithDevtools('taps a header, whose spoken name stays its own', async () => {
    const $ = await sortable();
    await touch($.header('Height'));
    expect($.column(1)).to.equal('3 20 100');
    expect(await spoken($.header('Height'))).to.include({ role: 'columnheader', name: 'Height' });
    expect(await spoken($('th'))).to.include({ name: 'Tree', description: 'Sort by Tree' });
  });

  it('finds each column in the direction it was left in', async () => {
    const $ = await sortable();
    for (const name of ['Height', 'Height', 'Tree', 'Height']) await click($.header(name));
    expect(states($)).to.equal('- descending');
  });

  it('starts descending and resets on the third click, if the author says so', async () => {
    const $ = await sortable(TREES, 'first-direction="descending" resettable');
    const seen = [];
    for (let i = 0; i < 4; i++) {
      await click($.header('Height'));
      seen.push($.column(1));
    }
    expect(seen).to.eql(['100 20 3', '3 20 100', '20 100 3', '100 20 3']);
  });

  it('adds a column with Shift', async () => {
    const $ = await sortable(table('A|B', 'y|1', 'x|2', 'x|1', 'y|2'));
    await click($.header('A'));
    await click($.header('B'), { key: 'Shift' });
    expect($.column(1)).to.equal('1 2 1 2');
    $.all('button')[1].focus();
    await press('Enter', 'Shift');
    expect([$.column(0), $.column(1), states($)]).to.eql(['x x y y', '2 1 2 1', 'ascending -']);
    expect($('[role=status]').textContent).to.equal(
      'Sorted by A, ascending, then by B, descending',
    );
  });

  it('sees arrows that clear the text and hold the columns still, under a theme too', async () => {
    const $ = await sortable(
      `<style>#page button{padding:2em;display:block;width:100%}</style><div id="page">${TREES}</div>`,
    );
    const widths = () => $.all('th').map((th) => th.getBoundingClientRect().width);
    const before = widths();
    await click($.header('Height'));
    expect(widths()).to.eql(before);
    const text = new Range();
    text.selectNode($.header('Height').firstChild);
    const arrow = $.all('button')[1].getBoundingClientRect();
    expect(arrow.left).to.be.at.least(text.getBoundingClientRect().right);
    expect(arrow.width).to.be.within(10, 20);
  });

  it('uses links and checkboxes in a header without sorting', async () => {
    const $ = await sortable(
      table('<input type="checkbox" aria-label="All">|<a href="#note">Height</a>', 'b|2', 'a|1'),
    );
    const clicks = record('click');
    await click($('input'));
    await click($('a'));
    expect([$('input').checked, location.hash, clicks[1].defaultPrevented, $.column()]).to.eql([
      true,
      '#note',
      false,
      'b a',
    ]);
    await click($.all('button')[1]);
    expect($.column()).to.equal('a b');
  });

  it('keeps focus, typed text and the very same rows', async () => {
    const $ = await sortable(table('N|Note', '3|<input aria-label="n">', '1|x', '2|y'));
    const rows = $.all('tbody tr');
    const blurs = record('focusout');
    await click($('input'));
    await press('z');
    await $.element.sort('N');
    expect($.all('tbody tr').map((tr) => rows.indexOf(tr))).to.eql([1, 2, 0]);
    expect([document.activeElement === $('input'), $('input').value, blurs.length]).to.eql([
      true,
      'z',
      0,
    ]);
  });

  it('keeps a sticky header of two rows in view, with or without a thead', async () => {
    const head =
      '<tr><th colspan="2">Size</th><th rowspan="2">C</th></tr><tr><th>A</th><th>B</th></tr>';
    for (const header of [`<thead>${head}</thead>`, head]) {
      const $ = await sortable(
        `<div style="height:150px;overflow:auto"><table>${header}${row('1|2|3').repeat(40)}</table></div>`,
        'sticky-header',
      );
      await frame();
      $('div').scrollTop = 300;
      await frame();
      const [box, first, second] = [$('div'), $.header('Size'), $.header('A')].map((node) =>
        node.getBoundingClientRect(),
      );
      expect(first.top).to.be.closeTo(box.top, 3);
      expect(second.top).to.be.closeTo(first.bottom, 3);
    }
  });
});

describe('an author', () => {
  it('sorts on load, quietly, with data-sort-initial', async () => {
    const $ = await sortable(
      TREES.replace('<th>Height', '<th data-sort-initial="descending">Height'),
    );
    expect([$.column(1), $('[role=status]').textContent]).to.eql(['100 20 3', '']);
  });

  it('serves aria-sort as the present state', async () => {
    const $ = await sortable(TREES.replace('<th>Height', '<th aria-sort="ascending">Height'));
    expect($.column(1)).to.equal('20 100 3');
    await click($.header('Height'));
    expect($.column(1)).to.equal('100 20 3');
    await click($.header('Tree'));
    expect(states($)).to.equal('ascending none');
    await $.element.reset();
    expect([$.column(1), states($)]).to.eql(['20 100 3', '- ascending']);
  });

  it('sorts and resets from script, and hears of it before and after', async () => {
    const $ = await sortable();
    const seen = [];
    for (const type of ['table-sort', 'table-sorted'])
      record(type, document, (event) =>
        seen.push([$.column(1), event.column, event.direction, event.kind]),
      );
    expect(await $.element.sort('Height', 'descending')).to.equal(true);
    expect(seen).to.eql([
      ['20 100 3', 1, 'descending', undefined],
      ['100 20 3', 1, 'descending', 'number'],
    ]);
    await $.element.sort($.header('Tree'), 'ascending', { add: true });
    expect($.element.order.map(({ column }) => column)).to.eql([1, 0]);
    await $.element.reset();
    expect([$.column(1), states($)]).to.eql(['20 100 3', '- -']);
  });

  it('is told of a column that does not exist', async () => {
    const $ = await sortable();
    expect(await $.element.sort('Girth')).to.equal(false);
    expect(warnings[0]).to.contain('"Girth"');
  });

  it('cancels table-sort, sorts elsewhere and shows the result', async () => {
    const $ = await sortable();
    const events = cancel('table-sort');
    await click($.header('Height'));
    expect([$.column(1), states($)]).to.eql(['20 100 3', '- -']);
    $('tbody').innerHTML = row('x|9') + row('y|1');
    await $.element.showSort(events[0].column, events[0].direction);
    $('tbody').insertAdjacentHTML('beforeend', row('z|0'));
    await click($.header('Height'));
    expect([$.column(1), states($), events[1].direction]).to.eql([
      '9 1 0',
      '- ascending',
      'descending',
    ]);
  });

  it('shows an order from elsewhere by setting aria-sort, and clears it', async () => {
    const $ = await sortable();
    cancel('table-sort');
    await click($.header('Height'));
    $.header('Height').setAttribute('aria-sort', 'descending');
    await pause();
    expect([$.column(1), $.all('button')[1].dataset.direction]).to.eql(['20 100 3', 'descending']);
    $.header('Height').removeAttribute('aria-sort');
    await pause();
    expect([states($), $.element.order]).to.eql(['- -', []]);
  });

  it('is told of an unknown pin', async () => {
    await (
      await sortable(TREES.replace('<tr><td>Ash', '<tr data-sort-pin="left"><td>Ash'))
    ).element.sort(0);
    expect(warnings[0]).to.contain('data-sort-pin="left"');
  });

  it('replaces the strings', async () => {
    const $ = await sortable(TREES, `messages='{"ascending":"↑ {column}"}'`);
    await $.element.sort(0);
    expect($('[role=status]').textContent).to.equal('↑ Tree');
  });

  it('keeps the order while the element is moved', async () => {
    const $ = await sortable();
    await $.element.sort(1);
    $.root.append($.element);
    await pause();
    expect([$.column(1), $.all('button').length]).to.eql(['3 20 100', 2]);
  });
});

describe('a table that changes', () => {
  it('puts a new row in its place by moving that row alone', async () => {
    const $ = await sortable();
    await $.element.sort(1);
    $('tbody').insertAdjacentHTML('beforeend', row('Elm|1'));
    const moved = [];
    new MutationObserver((records) =>
      moved.push(...records.flatMap(({ addedNodes }) => [...addedNodes])),
    ).observe($('tbody'), { childList: true });
    await pause();
    expect([$.column(), moved.map((tr) => tr.textContent)]).to.eql([
      'Elm Ash Birch Cedar',
      ['Elm1'],
    ]);
    await $.element.reset();
    expect($.column()).to.equal('Birch Cedar Ash Elm');
  });

  it('follows rows that are removed, replaced or edited', async () => {
    const $ = await sortable();
    await $.element.sort(1);
    $.header('Ash').parentNode.remove();
    $.header('Birch').parentNode.outerHTML = row('Fir|500');
    await pause();
    expect($.column()).to.equal('Cedar Fir');
    $.header('100').firstChild.data = '900';
    await pause();
    expect($.column()).to.equal('Fir Cedar');
    await $.element.reset();
    expect($.column()).to.equal('Fir Cedar');
  });

  it('sorts a whole new body, and a new header gets buttons', async () => {
    const $ = await sortable();
    await $.element.sort(1);
    $('table').innerHTML = table('Tree|Height', 'x|9', 'y|1').slice(7, -8);
    await pause();
    expect([$.column(), $.all('button').length, states($)]).to.eql(['y x', 2, '- ascending']);
  });

  it('reads a row afresh that was edited while it was away', async () => {
    const $ = await sortable();
    await $.element.sort(1);
    const away = $.header('Ash').parentNode;
    away.remove();
    await pause();
    away.cells[1].textContent = '50';
    $('tbody').append(away);
    await pause();
    expect($.column(1)).to.equal('20 50 100');
  });

  it('notices that a part of a cell is hidden', async () => {
    const $ = await sortable(table('N', '2', '1<span>0</span>', '3'));
    await $.element.sort(0);
    $('td span').hidden = true;
    await pause();
    expect($.column()).to.equal('10 2 3');
  });

  it('keeps to its sorted column when another is inserted before it', async () => {
    const $ = await sortable();
    await $.element.sort('Height');
    $.all('tr').forEach((tr, y) =>
      tr.insertAdjacentHTML('afterbegin', y ? `<td>${9 - y}</td>` : '<th>No.</th>'),
    );
    await pause();
    expect([$.column(2), states($), $.element.order[0].column]).to.eql([
      '3 20 100',
      '- - ascending',
      2,
    ]);
  });

  it('does not sort a server’s rows again after an initial sort', async () => {
    const $ = await sortable(TREES.replace('<th>', '<th data-sort-initial>'));
    record('table-sort', document, async (event) => {
      event.preventDefault();
      await pause();
      $('tbody').innerHTML = row('z|1') + row('a|2');
      await pause();
      $.element.showSort(event.header, event.direction);
    });
    await click($.header('Height'));
    await pause(50);
    expect([$.column(), states($)]).to.eql(['z a', '- ascending']);
  });

  it('sorts the first table in the document by default, whenever it arrived', async () => {
    const $ = await sortable();
    $.element.insertAdjacentHTML('afterbegin', table('N', '2', '1'));
    await $.element.sort(0);
    expect($.column()).to.equal('1 2');
  });

  it('reads form controls afresh', async () => {
    const $ = await sortable(table('N|V', 'a|<input value="1">', 'b|<input value="2">'));
    await $.element.sort(1);
    $('input').value = '3';
    await $.element.sort(1);
    expect($.column()).to.equal('b a');
  });

  it('gets its buttons and initial order when its rows arrive', async () => {
    const $ = await sortable(table('<tr><th data-sort-initial>N</th></tr>'));
    expect($('button')).to.equal(null);
    $('tbody').innerHTML = row('2') + row('1');
    await pause();
    expect([$.column(), $.all('button').length]).to.eql(['1 2', 1]);
  });

  it('is served by targets once it has the class', async () => {
    const $ = await mount(`<sortable-table targets="table.late"></sortable-table>${TREES}`);
    for (const count of [2, 0]) {
      $('table').classList.toggle('late');
      await pause();
      expect($.all('button')).to.have.length(count);
    }
  });
});
