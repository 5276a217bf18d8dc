import { expect } from '@open-wc/testing';
import { readColumn } from '../../src/values/read-column.ts';
import { fc } from '../support/property.js';

const LOCALES =
  `en-US en-GB en-IN en-ZA en-CA de de-CH de-AT fr fr-CA fr-CH es es-MX pt-BR pt-PT it nl sv nb da fi is
  pl cs sk hu ro bg el ru uk sr hr sl lt lv et tr ca eu he ar ar-EG ar-SA ar-MA fa ur hi bn mr ta te ne th vi id ms
  fil sw ja ko zh-CN zh-TW zh-HK my ka kk am ja-u-ca-japanese ar-SA-u-ca-islamic-umalqura zh-TW-u-ca-roc`.split(
    /\s+/,
  );

const DAY = 864e5;
const distinct = (values) => fc.uniqueArray(values, { minLength: 8, maxLength: 12 });
const hundredths = distinct(fc.integer({ min: -2e9, max: 2e9 }).map((n) => n / 100));
// Two significant digits, which compact notation shows exactly.
const round = distinct(
  fc
    .tuple(fc.integer({ min: 10, max: 99 }), fc.integer({ min: 0, max: 11 }))
    .map(([n, power]) => n * 10 ** power),
);
const days = distinct(fc.integer({ min: 0, max: 20_000 }).map((n) => Date.UTC(1975, 0) + n * DAY));
const minutes = distinct(fc.integer({ min: 0, max: 1439 }).map((n) => n * 6e4));
const moments = distinct(
  fc.integer({ min: 0, max: 5000 }).map((n) => Date.UTC(2023, 11, 30) + n * 6e4),
);

const number = (options) => (locale) => new Intl.NumberFormat(locale, options);
const date = (options) => (locale) =>
  new Intl.DateTimeFormat(locale, { timeZone: 'UTC', ...options });

const FORMATS = {
  numbers: [hundredths, number()],
  money: [hundredths, number({ style: 'currency', currency: 'EUR' })],
  'money by code': [hundredths, number({ style: 'currency', currency: 'CHF' })],
  'money in a lettered symbol': [
    hundredths,
    number({ style: 'currency', currency: 'SEK', currencyDisplay: 'narrowSymbol' }),
  ],
  accounts: [
    hundredths,
    number({ style: 'currency', currency: 'USD', currencySign: 'accounting' }),
  ],
  percentages: [hundredths, number({ style: 'percent' })],
  'compact numbers': [round, number({ notation: 'compact' })],
  'worded numbers': [round, number({ notation: 'compact', compactDisplay: 'long' })],
  'compact money': [round, number({ notation: 'compact', style: 'currency', currency: 'USD' })],
  'short dates': [days, date({ dateStyle: 'short' })],
  'medium dates': [days, date({ dateStyle: 'medium' })],
  'long dates': [days, date({ dateStyle: 'long' })],
  'full dates': [days, date({ dateStyle: 'full' })],
  times: [minutes, date({ timeStyle: 'short' })],
  'times with seconds': [minutes, date({ timeStyle: 'medium' })],
  'dates with times': [moments, date({ dateStyle: 'medium', timeStyle: 'short' })],
};

describe(`values that Intl wrote, in ${LOCALES.length} locales`, () => {
  for (const [name, [values, formatterFor]] of Object.entries(FORMATS)) {
    it(`${name} come back in their true order`, () => {
      const failures = [];
      for (const [seed, language] of LOCALES.entries()) {
        // Bengali's short patterns write 1.5 crore and 15,000 crore alike.
        if (language === 'bn' && name.startsWith('compact')) continue;
        // Older Swahili data says laki (100,000) for a thousand, in money alone.
        if (language === 'sw' && name === 'compact money') continue;
        const formatter = formatterFor(language);
        for (const sample of fc.sample(values, { numRuns: 6, seed })) {
          const texts = sample.sort((a, b) => b - a).map((value) => formatter.format(value));
          const { ranks, kind } = readColumn(texts, { language });
          if (ranks.every(({ tier, rank }, i) => !tier && rank === texts.length - 1 - i)) continue;
          failures.push(
            `${language} (${kind}): ${texts.map((text, i) => `${text} =${ranks[i].tier ? '?' : ranks[i].rank}`).join(' | ')}`,
          );
          break;
        }
      }
      expect(failures.join('\n')).to.equal('');
    });
  }
});
