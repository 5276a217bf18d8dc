{
  const form = document.querySelector('#paste');
  const element = document.querySelector('#pasted');

  // Only text, these tags and spans reach the page. The tags are those that bear on the verdict.
  const KEPT =
    /^(?:table|caption|thead|tbody|tfoot|tr|th|td|a|b|strong|br|p|ul|ol|li|sup|code|pre|input|select|textarea)$/;

  function safeCopy(node) {
    if (node.nodeType === Node.TEXT_NODE) return [node.data];
    if (node.nodeType !== Node.ELEMENT_NODE || node.matches('script,style,[hidden]')) return [];
    const children = [...node.childNodes].flatMap(safeCopy);
    if (!KEPT.test(node.localName)) return children;
    const copy = document.createElement(node.localName);
    if (node.matches('td,th'))
      Object.assign(copy, { colSpan: node.colSpan, rowSpan: node.rowSpan });
    if (node.matches('a[href]')) copy.href = '#values';
    if (node.matches('input,select,textarea')) copy.disabled = true;
    copy.append(...children);
    return [copy];
  }

  function tableFromText(text) {
    const separator = ['\t', '|', ';'].find((mark) => text.includes(mark)) ?? / {2,}/;
    const table = document.createElement('table');
    for (const [y, line] of text
      .split('\n')
      .filter((line) => line.trim())
      .entries()) {
      const cells = line
        .split(separator)
        .map((textContent) =>
          Object.assign(document.createElement(y ? 'td' : 'th'), { textContent }),
        );
      table.insertRow().append(...cells);
    }
    return table;
  }

  function tableFrom(text) {
    const pasted =
      /<t[dh]\b/i.test(text) &&
      new DOMParser().parseFromString(text, 'text/html').querySelector('table');
    return pasted ? safeCopy(pasted)[0] : tableFromText(text);
  }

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

  async function show() {
    const table = tableFrom(form.elements.table.value);
    table.lang = form.elements.language.value;
    element.querySelector('table')?.remove();
    element.append(table);
    await element.reset();
    const { isData, message } = element.explain(table);
    const kinds = isData ? await kindsIn(table) : [];
    // More may have been typed meanwhile.
    if (!table.isConnected) return;
    document.querySelector('#verdict').textContent =
      `${isData ? 'Taken for data' : 'Left alone'}. ${message}`;
    document.querySelector('#kinds').textContent = kinds.join(' · ');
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
