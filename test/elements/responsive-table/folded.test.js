import { expect } from '@open-wc/testing';
import { boxOf, fitted, GRANTS, LONG, settle } from '../../support/fitted.js';
import { click } from '../../support/input.js';
import { afterTest, openFrame, serve, until } from '../../support/page.js';
import { table } from '../../support/tables.js';

const folding = (content) =>
  GRANTS.replace('<th>Purpose', '<th data-card="more">Purpose').replace('Robes', content);
const buttonOf = (row) => row.querySelector('[data-card-part=details]').shadowRoot.firstChild;
const states = ($) =>
  $.all('tbody tr')
    .map((row) => buttonOf(row).getAttribute('aria-expanded'))
    .join();
const [FOLDED, LAST_OPEN] = ['false,false,false', 'false,false,true'];

function isInWindow(element) {
  const { top, bottom, height } = boxOf(element);
  return height > 0 && top >= -1 && bottom <= element.ownerDocument.defaultView.innerHeight + 1;
}

describe('a folded cell', () => {
  beforeEach(() =>
    afterTest(() => history.replaceState(null, '', location.pathname + location.search)),
  );
  const cards = (content, before = '') =>
    fitted(`${before}<form>${folding(content)}</form>`, 'layout="cards"');

  it('unfolds for a link into it, each time', async () => {
    const $ = await cards(
      '<span id="robes">Robes</span>',
      '<a href="#robes">Go</a><div style="height:150vh"></div>',
    );
    for (let count = 0; count < 2; count++) {
      scrollTo(0, 0);
      await click($('a'));
      await until(() => states($) === LAST_OPEN && isInWindow($('#robes')));
      await click(buttonOf($('tbody tr:last-child')));
      expect(states($)).to.equal(FOLDED);
    }
  });

  it('unfolds when a script changes the address', async () => {
    const $ = await cards('<span id="robes">Robes</span>', '<div style="height:150vh"></div>');
    location.hash = 'robes';
    await until(() => states($) === LAST_OPEN && isInWindow($('#robes')));
  });

  it('is unfolded and in view on a page that opens at it', async () => {
    const rows = Array.from(
      { length: 40 },
      (_, y) => `Tree ${y}|${LONG}${LONG}|<b id="n${y}">Note</b>`,
    );
    const html = table('Tree|Code|Notes', ...rows).replace(
      '<th>Notes',
      '<th data-card="more">Notes',
    );
    const address = await serve(
      `<!doctype html><script src="/dist/browser/unobtrusive.js" defer></script><responsive-table layout="cards">${html}</responsive-table>`,
    );
    const { contentDocument: doc } = await openFrame(`${address}#n30`, { width: 320 });
    await until(() => doc.querySelector('[data-card-part=details]'));
    await settle();
    const note = doc.getElementById('n30');
    expect([buttonOf(note.closest('tr')).getAttribute('aria-expanded'), isInWindow(note)]).to.eql([
      'true',
      true,
    ]);
  });

  it('stays folded for a link to its row', async () => {
    const $ = await cards('Robes', '<a href="#row">Go</a>');
    $('tbody tr').id = 'row';
    await click($('a'));
    await settle();
    expect(states($)).to.equal(FOLDED);
  });

  it('unfolds for its field’s label', async () => {
    const $ = await cards('<input id="note">', '<label for="note">Note</label>');
    await click($('label'));
    expect([states($), document.activeElement.id]).to.eql([LAST_OPEN, 'note']);
  });

  it('unfolds for a field that stops its form, which gets the focus', async () => {
    const $ = await cards('<input id="note" required>', '<button form="grants">Send</button>');
    $('form').id = 'grants';
    await click($('button'));
    await until(() => states($) === LAST_OPEN && document.activeElement.id === 'note');
  });

  it('unfolds for a field that the server or a script calls invalid', async () => {
    const served = await cards('<input aria-invalid="true">');
    expect(states(served)).to.equal(LAST_OPEN);
    const $ = await cards('<input aria-invalid="false">');
    expect(states($)).to.equal(FOLDED);
    $('input').setAttribute('aria-invalid', 'true');
    await until(() => states($) === LAST_OPEN);
  });
});
