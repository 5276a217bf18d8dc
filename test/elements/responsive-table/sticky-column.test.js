import { expect } from '@open-wc/testing';
import {
  boxOf,
  fitted,
  GRANTS,
  lineCount,
  LONG,
  settle,
  textBoxes,
  WIDE,
} from '../../support/fitted.js';
import { press } from '../../support/input.js';
import { mount, until } from '../../support/page.js';
import { table } from '../../support/tables.js';

async function scrolled(html, distance, attributes = 'sticky-column', style = '') {
  const $ = await fitted(html, attributes, style);
  $('table').scrollLeft = distance;
  await settle();
  expect($('table').scrollLeft).not.to.equal(0);
  return $;
}

/** The cells that are drawn at the middle of a box. */
const cellsAt = ({ x, y, width, height }) =>
  document
    .elementsFromPoint(x + width / 2, y + height / 2)
    .filter((element) => element.matches('td,th'));

function expectInView($, cell) {
  const [room, [text]] = [boxOf($('table')), textBoxes(cell)];
  expect(text.left, cell.textContent).to.be.at.least(room.left);
  expect(text.right, cell.textContent).to.be.at.most(room.right);
  const [top, ...under] = cellsAt(text);
  expect(top?.textContent).to.equal(cell.textContent);
  // Firefox and WebKit list a cell for its row's background, even where the cell is cut off.
  for (const other of under) expect(getComputedStyle(other).clipPath).not.to.equal('none');
}

describe('a sticky column', () => {
  // WebKit's scroll bar would lie over the last row.
  beforeEach(() => mount('<style>table{padding-bottom:2em}</style>'));

  for (const [direction, sign] of [
    ['ltr', 1],
    ['rtl', -1],
  ]) {
    it(`has nothing drawn under it, ${direction}`, async () => {
      const $ = await scrolled(GRANTS, 170 * sign, 'sticky-column', `direction:${direction}`);
      for (const cell of $.all('tr > :first-child')) expectInView($, cell);
    });

    it(`keeps headings and the labels of totals in view, ${direction}`, async () => {
      const html = GRANTS.replace(
        '<tbody>',
        '<tbody><tr><th colspan="9" class="kept">North',
      ).replace(
        '</tbody>',
        `</tbody><tfoot style="text-align:end"><tr><th colspan="5" class="kept">Total so far<td>£22,050.00<td><td><td>
        <tr><th colspan="8" class="kept">Grants<td id="count">3</tfoot>`,
      );
      const $ = await fitted(html, 'sticky-column', `direction:${direction}`);
      const { scrollWidth } = $('table');
      for (const distance of [0, 120, 330, 9999]) {
        $('table').scrollLeft = distance * sign;
        await settle();
        for (const cell of $.all('.kept')) expectInView($, cell);
      }
      expectInView($, $('#count'));
      expect($('table').scrollWidth).to.equal(scrollWidth);
    });

    it(`covers nothing that takes the focus, ${direction}`, async () => {
      const links = (names) =>
        [...names].map((name) => `<a href="#${name}">${name.repeat(8)}</a>`).join('|');
      const $ = await fitted(
        table('A|B|C|D|E|F|G|H', links('abcdeghk'), links('bnopqsuv')),
        'sticky-column',
        `direction:${direction}`,
      );
      $.all('a')[7].focus();
      for (let i = 0; i < 6; i++) {
        await press('Tab', 'Shift');
        await settle();
        const [link, stuck] = [document.activeElement, $('td')].map(boxOf);
        expect(sign > 0 ? link.left - stuck.right : stuck.left - link.right).to.be.at.least(-1);
      }
    });
  }

  it('keeps a heading’s padding after scrolling there and back', async () => {
    const html = GRANTS.replace('<tbody>', '<tbody><tr><th colspan="9" style="padding:9px">North');
    const $ = await scrolled(html, 170);
    $('table').scrollLeft = 0;
    await settle();
    expect(getComputedStyle($('tbody th')).paddingLeft).to.equal('9px');
  });

  const dated = (date) =>
    `<style>table{font:16px monospace}</style>${table('Date|Code|Due', `${date}|${LONG}|1 Mar 2024`, `${date}|x|2 Mar 2024`)}`;

  it('wraps long dates, if it could not stick otherwise', async () => {
    const $ = await scrolled(dated('Wednesday 12 Mar 2025'), 90);
    expectInView($, $('td'));
    expect([lineCount($('td')) > 1, lineCount($('td:last-child'))]).to.eql([true, 1]);
    $('#room').style.width = '420px';
    await until(() => lineCount($('td')) === 1 && getComputedStyle($('td')).position === 'sticky');
  });

  it('keeps short dates on one line', async () => {
    const $ = await scrolled(dated('12 Mar 2025'), 90);
    expectInView($, $('td'));
    expect(lineCount($('td'))).to.equal(1);
  });

  it('keeps dates on one line where wrapping would not help', async () => {
    const $ = await scrolled(
      dated('12 Mar 2025')
        .replace('<th>Date', '<th style="min-width:200px">Date')
        .replace('<td>12', '<td style="padding-right:130px">12'),
      90,
    );
    expect([getComputedStyle($('td')).position, lineCount($('td'))]).to.eql(['static', 1]);
  });

  it('follows its row’s colour at once', async () => {
    const $ = await scrolled(`<style>.picked{background:rgb(1,2,3)}</style>${WIDE}`, 90);
    $('tbody tr').className = 'picked';
    expect(getComputedStyle($('td')).backgroundColor).to.equal('rgb(1, 2, 3)');
  });

  it('lets go if it would take most of the room', async () => {
    const $ = await scrolled(WIDE, 90);
    $('td').textContent = 'w'.repeat(20);
    await until(() => getComputedStyle($('td')).position === 'static');
  });

  it('is each column whose header has data-sticky', async () => {
    const $ = await scrolled(GRANTS.replace(/<th>(Ref|Name)/g, '<th data-sticky>$1'), 250, '');
    for (const cell of $.all('tr > :nth-child(-n+2)')) expectInView($, cell);
    expect(boxOf($('td:nth-child(3)')).right).to.be.below(boxOf($('table')).left);
  });

  it('is the first that is on show', async () => {
    const $ = await scrolled(`<style>tr>:first-child{display:none}</style>${GRANTS}`, 250);
    expectInView($, $('td:nth-child(2)'));
  });

  it('goes by columns where a cell spans rows', async () => {
    const $ = await scrolled(
      table('A|B|C', `<tr><td rowspan="2">Oak<td>b<td>${LONG}`, '<tr><td id="second">c<td>d'),
      90,
    );
    expectInView($, $('td'));
    expect(getComputedStyle($('#second')).position).to.equal('static');
  });

  it('cuts only rows near the window, and others as they come', async () => {
    const $ = await scrolled(
      table('A|B', ...Array.from({ length: 400 }, (_, y) => `Row${y}|${LONG}${LONG}`)),
      90,
    );
    const last = $('tbody tr:last-child');
    expect(getComputedStyle(last.cells[1]).clipPath).to.equal('none');
    scrollBy(0, boxOf(last).top - 100);
    await settle();
    expectInView($, last.cells[0]);
  });

  it('leaves nothing behind', async () => {
    const $ = await scrolled(GRANTS, 170);
    $('#room').append($('table'));
    await settle();
    expect([$('table').outerHTML, $('table').getAnimations({ subtree: true })]).to.eql([
      GRANTS,
      [],
    ]);
  });
});
