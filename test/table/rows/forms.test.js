import { expect } from '@open-wc/testing';
import { engine } from '../../support/devtools.js';
import { click, press } from '../../support/input.js';
import { openFrame, pause, serve, until, warnings } from '../../support/page.js';
import { sortable, table } from '../../support/tables.js';
import { createElement, createRoot, flushSync } from '/vendor/react.js';

const HEAD = '<tr><th>Name</th><th>Pick</th></tr>';
const rowsOf = (count, start = '') =>
  Array.from(
    { length: count },
    (_, y) =>
      `${start}<tr><td>${y}</td><td><input name="id" value="${y}"><input type="radio" name="r" checked></td></tr>${start && '</form>'}`,
  ).join('');

async function page(body) {
  const iframe = await openFrame(
    await serve(
      `<!doctype html><script src="/dist/browser/sortable-table.js"></script><sortable-table>${body}</sortable-table>`,
    ),
  );
  const doc = iframe.contentDocument;
  const sent = () =>
    [...doc.forms].map((form) => [...new iframe.contentWindow.FormData(form)].map(String).sort());
  return { iframe, doc, sent, element: doc.querySelector('sortable-table') };
}

// In WebKit the tick still comes back on another row.
const itOutsideWebKit = engine === 'webkit' ? it.skip : it;

describe('fields that the parser tied to a form', () => {
  for (const [shape, body] of Object.entries({
    'one form after the table’s tag': `<table><form>${HEAD}${rowsOf(5)}</form></table>`,
    'a form and hidden fields among 700 rows': `<table>${HEAD}<form><input type="hidden" name="token" value="t">${rowsOf(700)}</form></table>`,
    'a form around each row': `<table>${HEAD}${rowsOf(600, '<form>')}</table>`,
    'a form that starts in a row and ends after the table': `<table>${HEAD}<tr><form><td>9</td><td></td></tr>${rowsOf(3)}</table><input name="after"></form>`,
  })) {
    it(`are all sent after a sort and a reset, with ${shape}`, async () => {
      const { sent, element } = await page(body);
      const before = sent().sort();
      expect(before.flat().length).to.be.above(4);
      await element.sort(0, 'descending');
      expect(sent().sort()).to.eql(before);
      await element.reset();
      expect(sent().sort()).to.eql(before);
    });
  }

  it('stay in their order, with a warning, when their form’s id is not its own', async () => {
    const { iframe, doc, sent, element } = await page(
      `<i id="f"></i><table><form id="f">${HEAD}${rowsOf(3)}</form></table>`,
    );
    iframe.contentWindow.console.warn = (message) => warnings.push(message);
    const before = sent();
    expect(await element.sort(0, 'descending')).to.equal(false);
    expect([sent(), doc.querySelector('td').textContent]).to.eql([before, '0']);
    expect(warnings[0]).to.contain('"f"');
  });
});

describe('fields in a sorted table', () => {
  for (const button of [
    '<button name="do" value="x">Go</button>',
    '<input type="submit" name="do" value="x">',
  ]) {
    it(`send the name and value of a copy of ${button}`, async () => {
      const $ = await sortable(
        `<form>${table('N|Do', `<tr><td>3</td><td rowspan="2">${button}</td></tr>`, '<tr><td>1</td></tr>', '2|-')}</form>`,
      );
      let sent;
      $('form').addEventListener('submit', (event) => {
        event.preventDefault();
        sent = [...new FormData(event.target, event.submitter)];
      });
      await $.element.sort(0);
      await click($('tbody tr td:last-child > *'));
      expect(sent).to.eql([['do', 'x']]);
    });
  }

  for (const initial of ['', 'data-sort-initial="descending"']) {
    itOutsideWebKit(
      `keep a tick on its own row after Back ${initial && 'to a table that sorts on load'}`,
      async () => {
        const rows = [...'abc'].map(
          (name) => `${name}|<input type="checkbox" name="pick" value="${name}">`,
        );
        const { iframe, doc, element } = await page(
          `<form>${table(`<tr><th ${initial}>N</th><th>P</th></tr>`, ...rows)}</form>`,
        );
        const loaded = () =>
          new Promise((resolve) => iframe.addEventListener('load', resolve, { once: true }));
        await element.sort(0, 'descending');
        await click(doc.querySelector('[value=a]'));
        iframe.contentWindow.location.href = await serve('<p>Away');
        await loaded();
        await pause(50);
        iframe.contentWindow.history.back();
        await loaded();
        const ticked = () =>
          [...iframe.contentDocument.querySelectorAll(':checked')].map(({ value }) => value);
        await until(() => ticked().length);
        await pause(50);
        expect(ticked()).to.eql(['a']);
        expect(iframe.contentDocument.querySelector('td').textContent).to.equal(
          initial ? 'c' : 'a',
        );
      },
    );
  }

  it('stay under the cursor while React rewrites the value that is being typed', async () => {
    const $ = await sortable('<div></div>');
    const root = createRoot($('div'));
    const node = (tag, ...children) => createElement(tag, null, ...children);
    const render = (first) =>
      flushSync(() =>
        root.render(
          node(
            'table',
            node('thead', node('tr', node('th', 'V'))),
            node(
              'tbody',
              ...[first, '5'].map((value) =>
                node(
                  'tr',
                  node(
                    'td',
                    createElement('input', {
                      value,
                      onChange: ({ target }) => render(target.value),
                    }),
                  ),
                ),
              ),
            ),
          ),
        ),
      );
    render('1');
    await $.element.sort(0);
    const field = $('input');
    await click(field);
    await press('9');
    expect([field.getAttribute('value'), $('input') === field]).to.eql(['19', true]);
    root.unmount();
  });
});

const itWithMoveBefore = 'moveBefore' in document.body ? it : it.skip;

for (const count of [3, 700]) {
  itWithMoveBefore(
    `a frame among ${count} rows is not loaded again when its row moves`,
    async () => {
      const framed = '<tr><td>-1</td><td><iframe srcdoc="Film"></iframe></td></tr>';
      const { doc, element } = await page(`<table>${HEAD}${rowsOf(count)}${framed}</table>`);
      const film = doc.querySelector('iframe');
      film.contentWindow.isPlaying = true;
      for (const direction of ['ascending', 'descending']) await element.sort(0, direction);
      expect([film.closest('tr').rowIndex, film.contentWindow.isPlaying]).to.eql([count + 1, true]);
    },
  );
}
