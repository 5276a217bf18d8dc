import { expect } from '@open-wc/testing';
import { fc } from '../support/property.js';
import { sortable, table } from '../support/tables.js';
import { WRITERS } from '../support/writers.js';

async function orderOf(cells, header = 'Value') {
  const $ = await sortable(
    table(`Row|${header}`, ...cells.map((cell, y) => `${'abcdefghij'[y]}|${cell}`)),
    '',
    'en-GB',
  );
  await $.element.sort(1);
  const order = $.column();
  $.element.remove();
  return order;
}

const DRESSES = [
  (text) => `<b>Sales 2020</b>${text}`,
  (text) => `<div><span>Value</span>: <span>${text}</span></div>`,
  (text, word) => `<span class="sr-only">${word}</span>${text}`,
  (text, word) => `<i aria-hidden="true">${word}</i>${text}`,
  (text, word) => `<span hidden>${word}</span>${text}`,
  (text, word) => `${text}<button>${word}</button>`,
  (text, word) => `${text}<br>${word}`,
  (text) => `<table><tr><td>${text}</td></tr></table>`,
];

describe('decoration in a cell', () => {
  it('never changes the order of its column', () =>
    fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(fc.nat(60_000), { minLength: 4, maxLength: 8 }),
        fc.constantFrom(...Object.values(WRITERS)),
        fc.constantFrom(...DRESSES),
        fc.array(fc.constantFrom('arrow_upward', 'AL', 'Edit', 'remove', '★'), { minLength: 8 }),
        async (numbers, write, dress, words) => {
          const dressed = numbers.map((n, y) => dress(write(n), words[y]));
          expect(await orderOf(dressed)).to.equal(await orderOf(numbers.map(write)));
        },
      ),
      { numRuns: 80 },
    ));

  for (const [name, cells] of Object.entries({
    'initials do not file a name': [
      '<i aria-hidden="true">ZA</i>Ash',
      '<i aria-hidden="true">AB</i>Birch',
    ],
    'a badge is not the figure': [
      '<span class="badge">9</span> 1.25',
      '<span class="badge">New</span> 1.5',
    ],
    'a value that is only in hidden-from-speech text counts': [
      '<i aria-hidden="true">9</i> votes',
      '<i aria-hidden="true">10</i> votes',
    ],
    'a value that is only for screen readers counts': [
      '<i aria-hidden="true">✗</i><i class="sr-only">No</i>',
      '<i aria-hidden="true">✓</i><i class="sr-only">Yes</i>',
    ],
    'a minus sign stays': ['<i aria-hidden="true">−</i><i class="sr-only">minus</i>5', '3'],
    'a name in a button counts': ['<button>Ash</button> zone', '<button>Birch</button> area'],
    'a hidden label is no sort key': ['<i hidden>Town</i>Bath', '<i hidden>Town</i>York'],
    'a label alone is a blank cell': ['<b>Town</b> York', '<b>Town</b> '],
  })) {
    it(name, async () => expect(await orderOf(cells.toReversed())).to.equal('b a'));
  }
});
