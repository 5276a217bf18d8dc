import { expect } from '@open-wc/testing';
import { described } from '../../support/described.js';
import { click, hover, mouseDown, mouseUp, pointOf, press } from '../../support/input.js';
import { frame, pause, until } from '../../support/page.js';
import { sortable, table } from '../../support/tables.js';

const withHeader = (label, style = '', attributes = '') =>
  sortable(
    `<style>${style}</style>${table(`${label}|Tree`, '20|Birch', '100|Cedar', '3|Ash')}`,
    attributes,
  );
const arrowOf = ($) => $('[data-ue-added=sort]');
const boxOf = (element) => element.getBoundingClientRect();

function wordBox(cell, word) {
  const walker = document.createTreeWalker(cell, NodeFilter.SHOW_TEXT);
  while (walker.nextNode() && !walker.currentNode.data.includes(word));
  const range = new Range();
  const at = walker.currentNode.data.indexOf(word);
  range.setStart(walker.currentNode, at);
  range.setEnd(walker.currentNode, at + word.length);
  return range.getBoundingClientRect();
}

const middleOf = ({ top, bottom }) => (top + bottom) / 2;

describe('an arrow', () => {
  for (const label of [
    'Tree height',
    '\n  Tree height\n  ',
    '<p><b>Tree height </b></p>',
    '<a href="#x">Tree height</a> ',
    '<span style="display:block">height</span>',
  ]) {
    for (const align of ['left', 'right']) {
      it(`stays on the line of ${JSON.stringify(label)} in a narrow, ${align}-aligned column`, async () => {
        const $ = await withHeader(label, `table{width:1px} th{text-align:${align}}`);
        const word = align === 'right' && label.includes('Tree') ? 'Tree' : 'height';
        expect(middleOf(boxOf(arrowOf($)))).to.be.closeTo(middleOf(wordBox($('th'), word)), 4);
        const cell = $('th');
        $.element.replaceWith(...$.element.childNodes);
        await pause();
        expect(cell.innerHTML).to.equal(label);
      });
    }
  }

  it('lets an end-aligned label line up with its figures', async () => {
    const $ = await withHeader('Height', 'th,td{text-align:end;width:9em}');
    expect(wordBox($('th'), 'Height').right).to.be.closeTo(wordBox($('td'), '20').right, 0.5);
  });

  it('shows when its label is cut off', async () => {
    const $ = await withHeader(
      'A label far too long for this',
      'table{table-layout:fixed;width:160px} th{overflow:hidden;white-space:nowrap;text-overflow:ellipsis}',
    );
    await until(() => boxOf(arrowOf($)).right < boxOf($('th')).right);
    await click(arrowOf($));
    expect($.column()).to.equal('3 20 100');
  });

  it('passes under a frozen first column', async () => {
    const $ = await withHeader(
      'Height',
      'table{display:block;width:200px;overflow:auto} tr>*{min-width:150px;text-align:left} tr>:first-child{position:sticky;left:0;background:white}',
    );
    await $.element.sort(1);
    $('table').scrollLeft = 110;
    await frame();
    expect(document.elementFromPoint(...pointOf($.all('button')[1])).closest('th')).to.equal(
      $('th'),
    );
  });

  it('is no tab stop while a card layout hides the header', async () => {
    const $ = await withHeader(
      'Height',
      '.cards thead{position:absolute;width:1px;height:1px;overflow:hidden;display:block} .away tr:has(th){position:absolute;top:-9999px;width:5px} .away table,.away thead{display:block}',
    );
    for (const [name, tabIndex] of [
      ['cards', -1],
      ['', 0],
      ['away', -1],
    ]) {
      $.root.className = name;
      await until(() => $('th').tabIndex === tabIndex, name);
    }
    expect($.all('th').map(({ tabIndex }) => tabIndex)).to.eql([-1, -1]);
  });
});

describe('a header that holds more than its label', () => {
  for (const [name, extra] of Object.entries({
    'a menu': '<div role="menu"><div role="menuitem" id="x">Hide column</div></div>',
    'a drop-down': '<ul style="position:absolute;top:9em"><li id="x">Hide column</li></ul>',
    'a disclosure': '<details open><summary>More</summary><p id="x">In metres</p></details>',
    'a focusable icon': ' <span id="x" tabindex="0" role="img" aria-label="Help">?</span>',
    'a filter button': ' <button id="x" aria-haspopup="menu">Filter</button>',
    'a dialog': '<dialog open style="top:9em"><p id="x">About heights</p></dialog>',
    'a hidden hint': '<div style="display:none">In metres</div>',
    'an icon’s word': '<i aria-hidden="true">swap_vert</i>',
  })) {
    it(`keeps ${name} out of its name and its sorting`, async () => {
      const $ = await withHeader(`Height${extra}`);
      if ($('#x')) await click($('#x'));
      expect([$.column(), $('th').ariaLabel, described($('th'))]).to.eql([
        '20 100 3',
        null,
        'Sort by Height',
      ]);
      await click(arrowOf($));
      expect($.column()).to.equal('3 20 100');
      expect(await $.element.sort('Height')).to.equal(true);
    });
  }

  it('sorts by the author’s own button, which is the only tab stop', async () => {
    const $ = await withHeader('<button id="x">Height <span aria-hidden="true">↕</span></button>');
    await click($('#x'));
    expect($.column()).to.equal('3 20 100');
    $('#x').focus();
    await press('Enter');
    expect([$.column(), $('th').tabIndex, described($('th'))]).to.eql(['100 20 3', -1, '']);
    await expect($.root).to.be.accessible();
  });

  for (const [name, label] of Object.entries({
    'selects its text': '<span id="x">A long height</span>',
    'leaves a field': 'Height <input id="x" size="2">',
  })) {
    it(`does not sort for a drag that ${name}`, async () => {
      const $ = await withHeader(label, 'th{padding:1em 4em}');
      const [x, y] = pointOf($('#x'));
      await hover([x, y]);
      await mouseDown();
      await hover([x - 50, y]);
      await mouseUp();
      expect($.column()).to.equal('20 100 3');
    });
  }
});

describe('a sticky header', () => {
  it('takes a dark page’s colours, and follows a change of theme', async () => {
    const $ = await withHeader(
      'Height',
      'table{color:rgb(230,230,230)} body{background:rgb(20,20,30)} .light body{background:rgb(250,240,230)}',
      'sticky-header',
    );
    const colors = () =>
      ['color', 'backgroundColor'].map((name) => getComputedStyle($('thead'))[name]);
    expect(colors()).to.eql(['rgb(230, 230, 230)', 'rgb(20, 20, 30)']);
    document.documentElement.classList.add('light');
    await frame();
    const [, background] = colors();
    document.documentElement.classList.remove('light');
    expect(background).to.equal('rgb(250, 240, 230)');
  });

  it('does not cover a link that takes the focus', async () => {
    const rows = Array.from({ length: 90 }, (_, y) => `<a href="#x" tabindex="0">${y}</a>`);
    const $ = await sortable(
      `<style>th{padding:1.5em}</style>${table('N', ...rows)}`,
      'sticky-header',
    );
    $.all('a')[40].focus();
    for (let count = 0; count < 20; count++) {
      await press('Tab', 'Shift');
      await frame();
      expect(boxOf(document.activeElement).top).to.be.at.least(boxOf($('th')).bottom - 1);
    }
  });
});
