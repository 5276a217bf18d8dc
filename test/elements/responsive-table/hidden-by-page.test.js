import { expect } from '@open-wc/testing';
import { boxOf, fitted, GRANTS, layoutOf, settle } from '../../support/fitted.js';
import { click } from '../../support/input.js';
import { frame, openFrame, serve, until } from '../../support/page.js';
import { isShown } from '../../support/search.js';

const OWN_DISPLAYS = 'table{display:table} tbody{display:table-row-group} tr{display:table-row}';
const HIDING = '.hidden,.folded .detail,:checked~* .detail{display:none}';

const THEMES = {
  'Tailwind’s layers': `@layer theme,base,components,utilities; @layer utilities{${HIDING}}`,
  'layers of other names': `@layer reset{p{margin:0}} @layer tools{${HIDING}}`,
  'a plain rule': HIDING,
  'a plain rule, in a theme that sets each display': `${OWN_DISPLAYS} ${HIDING}`,
  'nested rules': `${OWN_DISPLAYS} .hidden{display:none} .detail{@media screen{.folded &,:checked~* &{display:none}}}`,
  'layers that set each display': `@layer base{${OWN_DISPLAYS}} @layer utilities{${HIDING}}`,
};

const displayOf = (element) => getComputedStyle(element).display;

for (const [theme, rules] of Object.entries(THEMES)) {
  describe(`what the page hides by ${theme}`, () => {
    const themed = (html, layout = 'cards') =>
      fitted(
        `<style>${rules}</style><input type="checkbox"><div id="box">${html}</div>`,
        `layout="${layout}"`,
      );

    it('is no card, and is one once it shows', async () => {
      const $ = await themed(GRANTS.replace('<tr><td>G-2', '<tr class="hidden"><td>G-2'));
      expect($.all('tbody tr').map(displayOf)).to.eql(['flex', 'none', 'flex']);
      $('.hidden').className = '';
      await frame();
      expect($.all('tbody tr').map(displayOf)).to.eql(['flex', 'flex', 'flex']);
    });

    for (const [layout, selectors] of [
      ['cards', ['td', 'tbody tr', 'thead tr', 'tbody', 'table']],
      ['scroll', ['tbody tr', 'table']],
    ]) {
      it(`goes and comes back in the layout ${layout}, by its own class, an ancestor’s or a tick`, async () => {
        const $ = await themed(GRANTS, layout);
        for (const part of selectors.map($)) {
          const display = displayOf(part);
          part.classList.add('detail');
          for (const toggle of [
            () => part.classList.toggle('hidden'),
            () => $('#box').classList.toggle('folded'),
            () => click($('input')),
          ]) {
            for (const expected of ['none', display]) {
              await toggle();
              await frame();
              expect(displayOf(part), `${part.localName}, ${toggle}`).to.equal(expected);
            }
          }
          part.classList.remove('detail');
        }
        await settle();
        expect([layoutOf($), $('#room').scrollWidth]).to.eql([layout, 300]);
      });
    }

    it('is not counted by a search of cards', async () => {
      const $ = await themed(`<searchable-table>${GRANTS}</searchable-table>`);
      const counts = [];
      $.root.addEventListener('table-searched', ({ count }) => counts.push(count));
      await $('searchable-table').search('birch');
      $('tbody tr').className = 'hidden';
      await settle();
      await $('searchable-table').search('open');
      await settle();
      expect([counts.at(-1), ...$.all('tbody tr').map(displayOf)]).to.eql([
        1,
        'none',
        'none',
        'flex',
      ]);
    });
  });
}

describe('a table that has to be forced', () => {
  it('is not touched when a class changes around it', async () => {
    const $ = await fitted(`<style>${OWN_DISPLAYS} ${HIDING}</style>${GRANTS}`, 'layout="cards"');
    const records = [];
    const observer = new MutationObserver((batch) => records.push(...batch));
    observer.observe($('table'), { subtree: true, attributes: true });
    $('#room').className = 'scrolled';
    await settle();
    observer.disconnect();
    expect([records.length, displayOf($('tbody tr'))]).to.eql([0, 'flex']);
  });

  it('keeps its scroll when its own class changes', async () => {
    const $ = await fitted(`<style>${OWN_DISPLAYS}</style>${GRANTS}`);
    $('table').scrollLeft = 60;
    $('table').className = 'any';
    await settle();
    expect([$('table').scrollLeft, boxOf($('table')).width]).to.eql([60, 300]);
  });

  it('makes a card of a row that a script shows as a table row', async () => {
    const $ = await fitted(
      GRANTS.replace('<tr><td>G-2', '<tr id="late" style="display:none"><td>G-2'),
      'layout="cards"',
    );
    $('#late').style.display = 'table-row';
    await frame();
    expect(displayOf($('#late'))).to.equal('flex');
    $('#late').style.display = 'none';
    await frame();
    expect(displayOf($('#late'))).to.equal('none');
  });
});

describe('a layered rule for one width', () => {
  it('hides a card at that width alone', async () => {
    const iframe = await openFrame(
      await serve(`<!doctype html><style>@layer utilities{@media (min-width:340px){.md\\:hidden{display:none}}} th{min-width:90px}</style>
      <script src="/dist/browser/unobtrusive.js"></script>
      <responsive-table layout="cards">${GRANTS.replace('<tr><td>G-2', '<tr class="md:hidden"><td>G-2')}</responsive-table>`),
      { width: 320 },
    );
    const row = iframe.contentDocument.querySelector('tr[class]');
    await until(() => displayOf(row) === 'flex');
    iframe.style.width = '380px';
    await settle();
    expect([displayOf(row), isShown(row.nextElementSibling)]).to.eql(['none', true]);
  });
});
