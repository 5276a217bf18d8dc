import { expect } from '@open-wc/testing';
import { registerKind } from '../../src/elements/sortable-table/index.ts';
import { record, warnings } from '../support/page.js';
import { row, sortable } from '../support/tables.js';

async function sorted(attributes, cells, lang = 'en-US') {
  const rows = cells.map((html, i) =>
    row(html.startsWith('<td') ? `<tr>${html}<td>${i}</td></tr>` : `${html}|${i}`),
  );
  const $ = await sortable(
    `<table><thead><tr><th ${attributes}>When</th><th>Row</th></tr></thead>${rows.join('')}</table>`,
    '',
    lang,
  );
  await $.element.sort(0);
  return $.column(1);
}

const AMBIGUOUS = ['01/02/2024', '02/01/2024'];

describe('an author who knows better', () => {
  it('names the field order', async () => {
    expect(await sorted('data-sort-type="date-dmy"', AMBIGUOUS)).to.equal('1 0');
    expect(await sorted('data-sort-type="date-mdy"', AMBIGUOUS, 'de')).to.equal('0 1');
    expect(await sorted('data-sort-type="date-ymd"', ['02/01/01', '01/02/03'])).to.equal('1 0');
  });

  it('names the kind', async () => {
    expect(await sorted('data-sort-type="version"', ['1.10', '1.9'])).to.equal('1 0');
    expect(await sorted('data-sort-type="text"', ['May', 'April', 'August'])).to.equal('1 2 0');
    expect(
      await sorted('data-sort-type="number"', ['ten: 10', 'p', 'q', 'about 2 or so']),
    ).to.equal('3 0 1 2');
    expect(warnings).to.eql([]);
  });

  it('lists the order, which may hold a word for missing', async () => {
    const order = 'data-sort-order="None, Low, Medium, High"';
    expect(await sorted(order, ['', 'HIGH', 'other', 'low', 'None'])).to.equal('4 3 1 2 0');
  });

  it('sets a language on the header, even a malformed one', async () => {
    expect(await sorted('lang="en_GB"', AMBIGUOUS)).to.equal('1 0');
    expect(await sorted('', ['Örebro', 'Ystad'], 'sv_SE.UTF-8')).to.equal('1 0');
    expect(await sorted('', ['10', '9'], '!!')).to.equal('1 0');
  });

  it('is told of an unknown kind, and the column still sorts', async () => {
    expect(await sorted('data-sort-type="nmber"', ['10', '9'])).to.equal('1 0');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/nmber.*number/);
  });

  it('registers a kind, which is detected and reported', async () => {
    const events = record('table-sorted');
    const suits = ['♣', '♦', '♥', '♠'];
    registerKind({ name: 'suit', read: (text) => suits.indexOf(text) + 1 || undefined });
    expect(await sorted('', ['♠', '♣', '♥'])).to.equal('1 2 0');
    expect(events[0].kind).to.equal('suit');
  });

  it('loses nothing when that kind throws', async () => {
    registerKind({ name: 'broken', detect: false, read: (text) => text.missing.length });
    expect(await sorted('data-sort-type="broken"', ['b', 'a'])).to.equal('1 0');
    expect(warnings).to.have.length(1);
  });
});

describe('an ambiguous column', () => {
  it('gives one warning, with its name and the attribute that decides it', async () => {
    await sorted('', AMBIGUOUS, 'en');
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.match(/"When".*data-sort-type.*date-dmy/);
  });

  it('gives none if the language, a cell or the order settles it', async () => {
    await sorted('', AMBIGUOUS, 'en-GB');
    await sorted('', [...AMBIGUOUS, '25/02/2024'], 'en');
    await sorted('', ['01/02/2024', '02/01/2025'], 'en');
    expect(warnings).to.eql([]);
  });

  it('is also one of decimals that may be versions, or of separators with no language', async () => {
    await sorted('', ['3.9', '3.10']);
    await sorted('', ['1.200', '30'], '');
    expect(warnings.join()).to.match(/version.*lang/);
  });
});

describe('what a cell says', () => {
  const PAIRS = {
    'a machine value on a German page': [
      '<td data-sort-value="1.250">x</td>',
      '<td data-sort-value="30">a</td>',
    ],
    'data elements': ['<data value="2">z</data>', '<data value="10">a</data>'],
    meters: ['<meter value="0.25"></meter>', '<meter value="0.5"></meter>'],
    'progress bars beside their figure': [
      '<progress value="9" max="100"></progress> 9 %',
      '<progress value="10" max="100"></progress> 10 %',
    ],
    'the chosen option': [
      '<select><option>z<option selected>a</select>',
      '<select><option>b</select>',
    ],
    checkboxes: ['<input type="checkbox">', '<input type="checkbox" checked>'],
    'the alt of a lone image': ['<img alt="Chile">', '<img alt="Peru">'],
    'no script or style': ['<style>z{}</style>9', '<script>1</script>10'],
    'no footnote from Word': ['9<a href="#_ftn1">[1]</a>', '10'],
    'a raised ending': ['2<sup>nd</sup>', '10<sup>th</sup>'],
    'plain figures before a wrong hidden key': [
      '<span hidden>-0.6</span>−38%',
      '<span hidden>-0.8</span>−11%',
    ],
    'lines as separate words': ['a<br>z', 'ab'],
  };
  for (const name of [
    'data-sort',
    'data-order',
    'data-text',
    'data-value',
    'sorttable_customkey',
  ]) {
    PAIRS[`another sorter’s ${name}`] = [`<td ${name}="2">z</td>`, `<td ${name}="10">a</td>`];
  }
  for (const [name, pair] of Object.entries(PAIRS)) {
    it(`goes by ${name}`, async () => {
      expect(await sorted('', pair.toReversed(), 'de')).to.equal('1 0');
    });
  }
});
