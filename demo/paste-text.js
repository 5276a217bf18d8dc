// Reads the text that spreadsheets, CSV files and Markdown make of a table.
window.tableFromText = (() => {
  /** Of those that split the lines equally well, the earlier wins: 1,5;2,3 has decimal commas. */
  const SEPARATORS = ['\\t', ';', '\\|', ',', ' {2,}'];
  /** Markdown's fences, and the line that tells Excel the separator. */
  const WRAPPING = /^(?:```\w*|sep=.)$/gm;
  const MARKDOWN_RULE = /^ *\|? *:?-+:? *(?:\| *:?-+:? *)+\|? *$/;

  /** As in RFC 4180, a field in quotes may hold separators, line breaks and doubled quotes. */
  function parse(text, separator) {
    const end = `${separator}|\\n|$`;
    const field = new RegExp(`(?: *"((?:[^"]|"")*)"(?=${end})|([^\\n]*?))(${end})`, 'y');
    const rows = [[]];
    for (;;) {
      const [, quoted, plain, after] = field.exec(text);
      rows.at(-1).push((quoted?.replaceAll('""', '"') ?? plain).trim());
      if (!after) return rows.filter((row) => row.some(Boolean));
      if (after === '\n') rows.push([]);
    }
  }

  /** How many rows have the commonest number of columns. A title or a note need not. */
  function regularity(rows) {
    const counts = new Map();
    for (const { length } of rows)
      if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
    return Math.max(0, ...counts.values());
  }

  function separatedRows(text) {
    const readings = SEPARATORS.map((separator) => parse(text, separator));
    const best = Math.max(...readings.map(regularity));
    // A single column of prices or names may have a comma in some lines, though not in its label.
    const lines = parse(text, '\\n');
    const rows = readings.find((each) => regularity(each) === best);
    const labels = rows.find((row) => row.length > 1) ?? [];
    const isOneColumn =
      best * 2 <= lines.length ||
      (rows[0].length === 1 && /\d$/.test(labels[0]) && /^\d/.test(labels[1]));
    return isOneColumn ? lines : rows;
  }

  const markdownCells = (line) =>
    line
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/)
      .map((cell) => cell.trim().replaceAll('\\|', '|'));

  function addRow(section, tag, texts, width) {
    const row = section.insertRow();
    for (let x = 0; x < width; x++) {
      const lines = (texts[x] ?? '').split('\n');
      const cell = row.appendChild(document.createElement(tag));
      cell.append(...lines.flatMap((line) => [document.createElement('br'), line]).slice(1));
    }
  }

  /** Only Markdown says which row is the header. Otherwise the cells are all plain, as an editor would paste them. */
  return (given) => {
    const text = given
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
      .replace(WRAPPING, '');
    const lines = text.split('\n').filter((line) => line.trim());
    const rule = lines.findIndex((line) => MARKDOWN_RULE.test(line));
    const table = document.createElement('table');
    if (rule > 0) {
      const labels = markdownCells(lines[rule - 1]);
      addRow(table.createTHead(), 'th', labels, labels.length);
      const body = table.createTBody();
      for (const line of lines.slice(rule + 1).filter((each) => each.includes('|')))
        addRow(body, 'td', markdownCells(line), labels.length);
    } else {
      const rows = lines.length > 0 ? separatedRows(text) : [];
      const width = rows.reduce((most, { length }) => Math.max(most, length), 0);
      const body = table.createTBody();
      for (const row of rows) addRow(body, 'td', row, width);
    }
    return table;
  };
})();
