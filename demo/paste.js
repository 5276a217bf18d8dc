/* global tableFromHtml, tableFromText */
{
  const form = document.querySelector('#paste');
  const box = form.elements.table;
  const element = document.querySelector('#pasted');
  const SAMPLE = [
    'Start\tDue\tTakes\tWeight\tFit',
    '9.30am\t02/08/2024\t1h 5m\t900 g\tXL',
    '2pm\t11/04/2024\t42s\t1.25 kg\tS',
    '7am\t01/12/2024\t2d 3h\t3 oz\tM',
  ].join('\n');

  /** The clipboard's markup has the merged cells and bold rows that its text lacks. It serves until the text is edited. */
  let pastedHtml = '';

  /** Sorts by each column in turn, to learn how it is read. */
  async function kindsIn(table) {
    const kinds = [];
    const note = ({ header, kind }) =>
      header && kinds.push(`${header.textContent.trim()}: ${kind}`);
    table.addEventListener('table-sorted', note);
    for (const button of table.querySelectorAll('button')) {
      if (table.isConnected) await element.sort(button.closest('th,td'));
    }
    table.removeEventListener('table-sorted', note);
    await element.reset();
    return kinds;
  }

  function report(verdict, kinds = []) {
    document.querySelector('#verdict').textContent = verdict;
    document.querySelector('#kinds').textContent = kinds.join(' · ');
  }

  async function show() {
    const table = tableFromHtml(pastedHtml || box.value) ?? tableFromText(box.value);
    element.querySelector('table')?.remove();
    if (table.rows.length === 0) return report('Paste a table to see how it is read.');
    table.lang = form.elements.language.value;
    element.append(table);
    await element.reset();
    const { isData, message } = element.explain(table);
    const kinds = isData ? await kindsIn(table) : [];
    // More may have been typed meanwhile.
    if (table.isConnected) report(`${isData ? 'Taken for data' : 'Left alone'}. ${message}`, kinds);
  }

  box.addEventListener('paste', (event) => {
    const [html, text] = ['text/html', 'text/plain'].map((type) =>
      event.clipboardData.getData(type),
    );
    // A spreadsheet offers even one cell as a table, and that is an edit.
    const isTable = tableFromHtml(html)?.rows.length > 1;
    const replacesSample = box.value === SAMPLE && text.trim().includes('\n');
    if (!isTable && !replacesSample) return;
    event.preventDefault();
    box.value = text || html;
    pastedHtml = isTable ? html : '';
    show();
  });
  box.addEventListener('input', () => (pastedHtml = ''));
  form.addEventListener('input', show);
  form.addEventListener('submit', (event) => event.preventDefault());
  box.value = SAMPLE;
  show();
}
