import { expect } from '@open-wc/testing';
import { click, type } from '../support/input.js';
import { afterTest, mount, openFrame, pause, serve, until } from '../support/page.js';
import { isShown, numbered, partsIn, PLACES, searchable } from '../support/search.js';
import { tip } from '../support/tooltips.js';

const SCRIPT = '<script src="/dist/browser/unobtrusive.js"></script>';
const shownIn = (doc) =>
  [...doc.querySelectorAll('tbody tr')]
    .filter(isShown)
    .map(({ cells }) => cells[0].textContent)
    .join(' ');

async function reload(frame) {
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve, { once: true }));
  frame.contentWindow.location.reload();
  await loaded;
  await pause(250);
  return frame.contentDocument;
}

describe('a remembered search', () => {
  for (const [what, answer] of Object.entries({
    rows: 'table.tBodies[0].replaceWith(table.tBodies[0].cloneNode(true))',
    table: 'table.outerHTML = served',
  })) {
    it(`asks a server once, though the answer replaces the ${what}`, async () => {
      const frame = await openFrame(
        await serve(`<script>var asked = 0, served = '${numbered(4).replaceAll('\n', '')}'; addEventListener('table-search', (event) => { event.preventDefault(); const { table } = event; if (++asked < 9) setTimeout(() => ${answer}); })</script>
        ${SCRIPT}<searchable-table remember="url">${numbered(4)}</searchable-table>`),
      );
      await frame.contentDocument.querySelector('searchable-table').search('oak');
      const doc = await reload(frame);
      expect([frame.contentWindow.asked, partsIn(doc, 'field')[0].value]).to.eql([1, 'oak']);
    });
  }

  it('keeps its filter and page for rows that arrive late', async () => {
    const rows = /<tbody>(.*)<\/tbody>/s.exec(numbered(12))[1];
    const frame = await openFrame(
      await serve(`${SCRIPT}<searchable-table remember="url" filters page-size="2">${numbered(0)}</searchable-table>
      <script>setTimeout(() => (document.querySelector('tbody').innerHTML = \`${rows}\`), 100)</script>`),
    );
    await pause(200);
    const element = frame.contentDocument.querySelector('searchable-table');
    await element.search('', { filters: { Kind: 'oak' } });
    await element.showPage(2);
    expect(shownIn(await reload(frame))).to.equal('6 8');
  });

  it('outranks the #row that was followed before it', async () => {
    const frame = await openFrame(
      `${await serve(`${SCRIPT}<searchable-table remember="url">${numbered(4).replace('<td>1', '<td id="x">1')}</searchable-table>`)}#x`,
    );
    await frame.contentDocument.querySelector('searchable-table').search('oak');
    expect(shownIn(await reload(frame))).to.equal('2 4');
  });
});

describe('a property that is set before the script has loaded', () => {
  it('takes effect, and leaves its accessor working, on every element', async () => {
    const { modules } = await (await fetch('/dist/custom-elements.json')).json();
    const classes = modules
      .flatMap(({ declarations }) => declarations)
      .filter(({ tagName }) => tagName);
    const { contentDocument: doc } = await openFrame(await serve('<body>'));
    const values = { query: 'oak', page: 2, pageSize: 2 };
    const elements = classes.map(({ tagName, members }) => {
      const element = doc.body.appendChild(doc.createElement(tagName));
      for (const { name } of members.filter(
        ({ kind, static: isStatic }) => kind === 'field' && !isStatic,
      ))
        element[name] = values[name] ?? null;
      return [element, Object.keys(element)];
    });
    const search = doc.querySelector('searchable-table');
    search.innerHTML = numbered(12);
    // The page follows the query, which starts from the first.
    delete search.page;
    search.page = 2;
    doc.head.append(
      Object.assign(doc.createElement('script'), { src: '/dist/browser/unobtrusive.js' }),
    );
    await until(() => shownIn(doc) === '6 8');
    expect(
      elements.flatMap(([element, names]) => names.filter((name) => Object.hasOwn(element, name))),
    ).to.eql([]);
    search.query = '11';
    await until(() => shownIn(doc) === '11');
  });
});

describe('what a page does to our script', () => {
  it('can’t drop our rules by assigning adoptedStyleSheets', async () => {
    const $ = await searchable();
    const own = new CSSStyleSheet();
    document.adoptedStyleSheets = [own];
    afterTest(
      () =>
        (document.adoptedStyleSheets = document.adoptedStyleSheets.filter(
          (sheet) => sheet !== own,
        )),
    );
    expect([await $.find('bath'), document.adoptedStyleSheets[0] === own]).to.eql(['Birch', true]);
  });

  it('needs no Trusted Types policy, so the page’s own Lit can have it', async () => {
    const policy = {
      'content-security-policy': "require-trusted-types-for 'script'; trusted-types lit-html",
    };
    const lit = `<script>window.trustedTypes?.createPolicy('lit-html', { createHTML: String })</script>`;
    const { contentDocument: doc } = await openFrame(
      await serve(`${lit}${SCRIPT}<searchable-table>${PLACES}</searchable-table>`, policy),
    );
    await click(partsIn(doc, 'field')[0]);
    await type('bath');
    expect(shownIn(doc)).to.equal('Birch House');
  });

  it('may show a tip whose trigger is still being scrolled to', async () => {
    const $ = await mount(
      '<div style="height:2000px"></div><has-tooltip><abbr title="Far">F</abbr></has-tooltip>',
    );
    $('abbr').scrollIntoView({ behavior: 'smooth' });
    expect($('has-tooltip').show()).to.equal(true);
    await until(() => tip() && $('abbr').getBoundingClientRect().bottom <= innerHeight + 1);
  });
});
