{
  const form = document.querySelector('#paste');
  const element = document.querySelector('#pasted');

  /** Only the text of what was pasted reaches the page. */
  function rowsOf(text) {
    const table =
      /<t[dh]\b/i.test(text) &&
      new DOMParser().parseFromString(text, 'text/html').querySelector('table');
    if (table)
      return [...table.rows].map((row) =>
        [...row.cells].map((cell) => [cell.textContent, cell.colSpan, cell.rowSpan]),
      );
    const separator = ['\t', '|', ';'].find((mark) => text.includes(mark)) ?? / {2,}/;
    return text
      .split('\n')
      .filter((line) => line.trim())
      .map((line) => line.split(separator).map((cell) => [cell, 1, 1]));
  }

  async function show() {
    const table = document.createElement('table');
    table.lang = form.elements.language.value;
    for (const [y, cells] of rowsOf(form.elements.table.value).entries()) {
      const row = table.insertRow();
      for (const [textContent, colSpan, rowSpan] of cells) {
        row.append(
          Object.assign(document.createElement(y ? 'td' : 'th'), { textContent, colSpan, rowSpan }),
        );
      }
    }
    element.querySelector('table')?.remove();
    element.prepend(table);
    await element.reset();

    const kinds = [];
    const note = ({ header, kind }) =>
      header && kinds.push(`${header.textContent.trim()}: ${kind}`);
    table.addEventListener('table-sorted', note);
    for (const button of table.querySelectorAll('button'))
      await element.sort(button.closest('th,td'));
    table.removeEventListener('table-sorted', note);
    await element.reset();
    document.querySelector('#kinds').textContent =
      kinds.join(' · ') || 'Give a header and at least two rows.';
  }

  form.elements.table.value = [
    'Start\tDue\tTakes\tWeight\tFit',
    '9.30am\t02/08/2024\t1h 5m\t900 g\tXL',
    '2pm\t11/04/2024\t42s\t1.25 kg\tS',
    '7am\t01/12/2024\t2d 3h\t3 oz\tM',
  ].join('\n');
  form.addEventListener('input', show);
  form.addEventListener('submit', (event) => event.preventDefault());
  show();
}
