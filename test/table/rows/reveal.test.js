import { expect } from '@open-wc/testing';
import { itWithDevtools, whilePrinting } from '../../support/devtools.js';
import { hover, mouseAway } from '../../support/input.js';
import { afterTest, frame, mount, pause, record, until } from '../../support/page.js';
import { row, sortable, table } from '../../support/tables.js';

const COUNT = 2000;
// Rows differ in height, and the widest one ends up far from the top.
const ROWS = Array.from({ length: COUNT }, (_, i) => {
  const n = (i * 7919) % COUNT;
  return `${n}|${n === 1500 ? 'the widest cell by far' : 'x'}${n % 3 ? '' : '<br>y'}`;
});
const BIG = table('N|Text', ...ROWS);
const ASCENDING = [...Array(COUNT).keys()].join(' ');
const shown = ($) => $.all('tbody td:first-child').filter((cell) => cell.getClientRects().length);

describe('a big table', () => {
  it('is in final order at once, busy until every row shows, and then says so', async () => {
    const $ = await sortable(BIG);
    const events = record('table-sorted');
    $.header('N').click();
    expect($.column() === ASCENDING).to.equal(true);
    expect(shown($).length).to.be.within(10, 200);
    expect([shown($)[0].textContent, $('table').getAttribute('aria-busy'), events.length]).to.eql([
      '0',
      'true',
      0,
    ]);
    await until(() => events.length);
    expect([
      shown($).length,
      $('table').hasAttribute('aria-busy'),
      $('table').getAnimations({ subtree: true }),
    ]).to.eql([COUNT, false, []]);
  });

  for (const [where, style] of Object.entries({
    'the page': '',
    'a scrolling box': 'height:300px;overflow:auto',
  })) {
    for (const borders of ['separate', 'collapse']) {
      it(`holds its columns and scroll position halfway down ${where}, with ${borders} borders`, async () => {
        const $ = await sortable(
          `<style>table{border-collapse:${borders}}td{border:1px solid}</style><div style="${style}">${BIG}</div>`,
        );
        const scroller = style ? $('div') : document.scrollingElement;
        scroller.scrollTop = 20_000;
        await frame();
        const state = () => [
          scroller.scrollTop,
          scroller.scrollHeight,
          ...$.all('th').map((th) => th.getBoundingClientRect().width),
        ];
        const onScreen = () => shown($).find((cell) => cell.getBoundingClientRect().bottom > 100);
        const before = state();
        $.header('N').click();
        const first = onScreen();
        const { top } = first.getBoundingClientRect();
        expect(top).to.be.below(110);
        do {
          state().forEach((value, i) => expect(value).to.be.closeTo(before[i], i === 1 ? 3 : 1));
          await frame();
        } while ($('table').hasAttribute('aria-busy'));
        expect(first.getBoundingClientRect().top).to.be.closeTo(top, 2);
      });
    }
  }

  it('holds its scroll position when all its rows are of one height', async () => {
    const $ = await sortable(BIG.replaceAll('<br>y', ''));
    scrollTo(0, 20_000);
    await frame();
    const { scrollHeight } = document.scrollingElement;
    $.header('N').click();
    const first = shown($).find((cell) => cell.getBoundingClientRect().bottom > 0);
    const { top } = first.getBoundingClientRect();
    expect([scrollY, document.scrollingElement.scrollHeight]).to.eql([20_000, scrollHeight]);
    await until(() => !$('table').hasAttribute('aria-busy'));
    expect(first.getBoundingClientRect().top).to.be.closeTo(top, 1).and.at.most(2);
  });

  it('reads a column when the pointer rests on its header, and moves nothing', async () => {
    const $ = await sortable(BIG);
    const served = $.column();
    let reads = 0;
    const cell = $('tbody').rows[1001].cells[1];
    Object.defineProperty(cell, 'firstElementChild', { get: () => (reads++, null) });
    await hover($.header('Text'));
    await until(() => reads);
    expect($.column() === served).to.equal(true);
    await $.element.sort(1);
    expect(reads).to.equal(1);
    await mouseAway();
  });

  it('keeps CSS counters right while rows wait', async () => {
    const $ = await sortable(
      `<style>tbody{counter-reset:n} tbody tr{counter-increment:n}</style>${table('A|B', ...ROWS)}`,
    );
    scrollTo(0, 9000);
    $.header('B').click();
    const counted = $.all('tbody tr')
      .map((tr) => getComputedStyle(tr))
      .filter(({ display }) => display !== 'none')
      .reduce((sum, { counterIncrement }) => sum + parseInt(counterIncrement.slice(2)), 0);
    expect([$('table').ariaBusy, counted]).to.eql(['true', ROWS.length]);
  });

  it('does not widen its columns when it is enhanced', async () => {
    const $ = await mount(table('A long header|Another', ...ROWS));
    const before = $('table').offsetWidth;
    $.root.insertAdjacentHTML('beforeend', '<sortable-table targets="table"></sortable-table>');
    await pause();
    expect([$.all('button').length, $('table').offsetWidth]).to.eql([2, before]);
  });

  it('keeps hidden rows hidden, and the focus where it was', async () => {
    const $ = await sortable(
      BIG.replace('<tr><td>0<', '<tr hidden><td>0<').replace('the widest cell by far', '<input>'),
    );
    $('input').focus({ preventScroll: true });
    await $.element.sort(0);
    expect([shown($).length, document.activeElement.localName]).to.eql([COUNT - 1, 'input']);
  });

  it('takes a second click and a new row midway', async () => {
    const $ = await sortable(BIG);
    const events = record('table-sorted');
    const first = $.element.sort(0);
    await frame();
    $.header('N').click();
    const removed = $('tbody').lastElementChild;
    removed.remove();
    $('tbody').insertAdjacentHTML('beforeend', row('5000|new'));
    await first;
    expect(events.map(({ direction }) => direction)).to.eql(['descending']);
    expect([shown($).length, shown($)[0].textContent, removed.attributes.length]).to.eql([
      COUNT,
      '5000',
      0,
    ]);
  });

  it('is whole again if the element is removed midway', async () => {
    const $ = await mount(BIG);
    const served = $('table').outerHTML;
    const element = $.root.appendChild(
      Object.assign(document.createElement('sortable-table'), { targets: 'table' }),
    );
    const sorting = element.sort(0);
    await frame();
    element.remove();
    await sorting;
    expect($('table').outerHTML === served).to.equal(true);
  });

  it('finishes when no frames come, as in a background tab', async () => {
    const $ = await sortable(BIG);
    const { requestAnimationFrame } = window;
    afterTest(() => Object.assign(window, { requestAnimationFrame }));
    window.requestAnimationFrame = () => 0;
    await $.element.sort(0);
    expect(shown($)).to.have.length(COUNT);
  });

  itWithDevtools('prints every row midway', async () => {
    const $ = await sortable(BIG);
    $.header('N').click();
    const midway = $('table').cloneNode(true);
    expect(midway.querySelector('[data-ue-wait]')).not.to.equal(null);
    $.root.append(midway);
    await whilePrinting(() =>
      expect([...midway.querySelectorAll('td')].every((cell) => cell.offsetHeight)).to.equal(true),
    );
  });

  it('reads no cell when it is enhanced, and each cell once for any number of sorts', async () => {
    const $ = await mount(BIG);
    let reads = 0;
    const cell = $('tbody').rows[1001].cells[0];
    Object.defineProperty(cell, 'textContent', { get: () => (reads++, cell.firstChild.data) });
    const element = $.root.appendChild(
      Object.assign(document.createElement('sortable-table'), { targets: 'table' }),
    );
    await pause();
    expect(reads).to.equal(0);
    await element.sort(0);
    const afterFirst = reads;
    await element.sort(1);
    await element.sort(0, 'descending');
    expect(reads).to.equal(afterFirst);
  });
});
