import { expect } from '@open-wc/testing';
import { boxOf, settle } from '../../support/fitted.js';
import { click } from '../../support/input.js';
import { sortable, table } from '../../support/tables.js';

const TALL = table('Tree|Height', ...Array.from({ length: 120 }, (_, y) => `Tree ${y}|${120 - y}`));
const SELF_SCROLLING =
  '<style>table{display:block;overflow-x:auto;border-collapse:collapse}</style>';
const BAR =
  '<div style="position:fixed;inset:0 0 auto;height:50px;z-index:9;background:white"><p>Site</p></div>';

async function scrolled(html, attributes = '') {
  const $ = await sortable(
    `<div style="height:100px"></div>${html}`,
    `sticky-header ${attributes}`,
  );
  await settle();
  scrollTo(0, 600);
  await settle();
  return $;
}

describe('a sticky header stays in view', () => {
  for (const [name, html] of Object.entries({
    'in a table that could scroll sideways, as in VitePress': SELF_SCROLLING + TALL,
    'in one that does': `${SELF_SCROLLING}<style>td{min-width:150vw}</style>${TALL}`,
    'in a box that scrolls sideways': `<div style="overflow-x:auto">${TALL}</div>`,
    'in a box that clips its corners': `<div style="overflow:hidden;border:5px solid">${TALL}</div>`,
    'in both, as in MkDocs Material': `${SELF_SCROLLING}<div style="overflow-x:auto">${TALL}</div>`,
    'with no thead': SELF_SCROLLING + TALL.replace(/<\/?thead>|<tbody>/g, ''),
  })) {
    it(name, async () => {
      const $ = await scrolled(html);
      expect(boxOf($('th')).top).to.be.closeTo(0, 3);
      scrollTo(0, 0);
      await settle();
      expect(boxOf($('th')).bottom).to.be.at.most(boxOf($('td')).top + 1);
    });
  }

  it('until the table ends, which it makes no taller', async () => {
    const $ = await scrolled(`${SELF_SCROLLING}${TALL}<div style="height:200vh"></div>`);
    scrollBy(0, boxOf($('table')).bottom - 10);
    await settle();
    expect(boxOf($('th')).bottom).to.be.closeTo(10, 3);
    expect($('table').scrollHeight).to.equal($('table').clientHeight);
  });

  it('but not over cards', async () => {
    const wide = `${SELF_SCROLLING}<style>td{min-width:150vw}</style>${TALL}`;
    const $ = await scrolled(
      `<responsive-table>${wide}</responsive-table><div style="height:200vh"></div>`,
    );
    $('responsive-table').layout = 'cards';
    await settle();
    await settle();
    expect(boxOf($('thead')).bottom).to.be.at.most(boxOf($('tbody tr')).top);
  });

  it('and sorts from there', async () => {
    const $ = await scrolled(SELF_SCROLLING + TALL);
    await click($.header('Height'));
    expect($('td').textContent).to.equal('Tree 119');
  });

  it('in a pane that scrolls, around such a table', async () => {
    const $ = await sortable(
      `<div style="margin-top:70px;height:200px;overflow:auto">${SELF_SCROLLING}${TALL}</div>`,
      'sticky-header',
    );
    $('div').scrollTop = 500;
    await settle();
    expect(boxOf($('th')).top).to.be.closeTo(boxOf($('div')).top, 3);
  });

  for (const [name, theme] of Object.entries({
    'a plain table': '',
    'a table that could scroll': SELF_SCROLLING,
  })) {
    it(`below the site’s fixed bar, in ${name}`, async () => {
      const $ = await scrolled(BAR + theme + TALL);
      expect(boxOf($('th')).top).to.be.closeTo(50, 3);
    });

    it(`where the author says, and never over the first row, in ${name}`, async () => {
      const $ = await scrolled(BAR + theme + TALL, 'style="--sortable-table-sticky-top:80px"');
      expect(boxOf($('th')).top).to.be.closeTo(80, 3);
      scrollTo(0, 0);
      await settle();
      expect(boxOf($('th')).bottom).to.be.at.most(boxOf($('td')).top + 1);
    });
  }

  it('at the top, beside a fixed sidebar and under a full-screen overlay', async () => {
    const $ = await scrolled(
      `<div style="position:fixed;top:0;right:0;width:40px;height:90px"></div><div style="position:fixed;inset:0"></div>${TALL}`,
    );
    expect(boxOf($('th')).top).to.be.closeTo(0, 3);
  });

  it('at the author’s offset in a box with a height of its own', async () => {
    const $ = await sortable(
      `${BAR}<div id="box" style="margin-top:70px;max-height:200px;overflow:auto">${TALL}</div>`,
      'sticky-header style="--sortable-table-sticky-top:20px"',
    );
    $('#box').scrollTop = 500;
    await settle();
    expect(boxOf($('th')).top - boxOf($('#box')).top).to.be.closeTo(20, 3);
  });
});
