import { expect } from '@open-wc/testing';
import { sortValues } from '../../src/values.ts';
import { placeOf, READ } from '../../src/values/rank.ts';
import { readColumn } from '../../src/values/read-column.ts';
import { fc, forAll } from '../support/property.js';

// Language, the cells in ascending order, and after "//" the ones that stay last. Model-written and model-labelled.
const COLUMNS = `
en-US: 9:00 – 10:50 a.m. | 11:00 – 12:50 p.m. | 12:00 – 1:15 p.m. | 2:00 – 3:50 p.m. | 6:30 – 9:00 p.m.
en-GB: 9.30-11.30am | 10am-12 noon | 11.30-1pm | 12 noon-2pm | 12.30-2pm | 1-3.30pm | 7.30pm | 10pm till late
en-GB: 9.00-10.30 | 10.45-12.15 | 13.00-14.00 | 19.30-21.00
en-GB: From 9am | Between 10am and 2pm | 1pm until 3pm | 7pm onwards
en-GB: 8am–1pm, 2pm–6pm | 9am–12pm, 1pm–5pm | 10am–4pm | 2pm–7pm // Closed
en-US: 9a-5p | 10a-2p | 12p-4p | 1p-7p
de: 8–12 Uhr | von 9 bis 11 Uhr | 9.30–11 Uhr | 14:00 bis 16:00 Uhr | ab 19 Uhr
fr: 8h-12h | de 9h à 12h30 | 9h30 – 11h | de midi à 14h | 14h–18h | 20h à minuit
es: de 9:00 a 14:00 | de 10 a 13 h | 16:00 a 20:00 h | desde las 17:00 hasta las 19:00
it: dalle 9 alle 12 | dalle 9.30 alle 11.00 | dalle 14:30 alle 18:00 | ore 21:00
pt: das 8h às 12h | 9h30 às 11h | das 14h às 18h | 19h às 22h
nl: van 9.00 tot 12.00 uur | 9.30 - 11.00 uur | 13.30 tot 15.00 uur | 19.00 uur
sv: kl. 9–11 | kl. 9.30–12 | 13.00–15.00 | kl 18–20
pl: od 8:00 do 15:00 | godz. 9.00–11.00 | 10:00–12:00 | 17:30–19:00
ru: с 9:00 до 13:00 | с 10:00 до 18:00 | 14:00–16:00
uk: з 9:00 до 13:00 | з 10:00 до 18:00 | 14:00–16:00
ja: 午前9時～11時 | 午前10時から正午まで | 正午～午後2時 | 午後1時～3時 | 午後7時～9時
zh: 上午9:00至11:00 | 上午10点到12点 | 下午2:00-4:00 | 晚上7:00至9:00
ko: 오전 9시~11시 | 오전 10시부터 12시까지 | 오후 2시~4시 | 오후 7시~9시
id: pukul 08.00 s.d. 10.00 | 09.30 - 11.00 WIB | 13.00 s/d 15.00 | 19.00 sampai 21.00
vi: từ 8h đến 11h | 9h30 - 11h | từ 14h đến 17h
tr: 09.00-12.00 | 10.30 ile 12.00 arası | 14.00-16.00
hi: सुबह 9 से 11 बजे | सुबह 10 बजे से दोपहर 1 बजे तक | दोपहर 2 से 4 बजे | शाम 6 से 8 बजे तक
ar: من 9:00 ص إلى 11:00 ص | من 10:00 ص إلى 1:00 م | من 2:00 م إلى 4:00 م
it: dal 3 al 9 marzo | dal 28 marzo al 2 aprile | dal 1° al 15 giugno
fr: du 4 au 11 avril 2026 | du 28 juin au 5 juillet 2026 | du 1er au 15 août 2026 | du 20 décembre au 3 janvier 2027 | du 6 au 20 février 2027
de: 30.03. – 10.04.2026 | vom 26. bis 29. Mai 2026 | 20.07.–01.09.2026 | 12.–24.10.2026 | 23.12.2026 – 06.01.2027
de: 01.04. - 31.05. | 01.06. - 30.06. | 15.07. - 31.08. | 01.09. - 31.10.
es: del 2 al 6 de marzo | del 30 de marzo al 6 de abril | 1 de mayo | del 15 al 30 de junio
pt: de 2 a 6 de março | 30/03 a 06/04 | 1 de maio | 15 a 30 de junho
nl: 14 t/m 22 februari 2026 | 25 april t/m 3 mei 2026 | 4 juli tot en met 16 augustus 2026 | 19 december 2026 t/m 3 januari 2027
ru: с 2 по 6 марта | с 30 марта по 6 апреля | 1 мая | с 15 по 30 июня
en-GB: Mon 16 – Fri 20 Feb | Mon 30 Mar – Fri 10 Apr | Mon 4 May | Mon 25 – Fri 29 May
en-GB: 2nd–6th March | 30th March to 6th April | 1st & 2nd May | 14/15 June | 3 and 4 July
en-US: March 2–6 | March 30 – April 6 | May 1 | June 15–30 | Sept. 3-4
en-US: 3/2 - 3/6 | 3/30 - 4/6 | 6/15 - 6/30 | 10/1 - 10/9
en: Jan–Mar 2025 | Apr–Jun 2025 | Oct–Dec 2025 | Jan–Mar 2026
en: Feb–Apr | March to May | April | Jun–Aug | September–October
ja: 3月2日～6日 | 3月30日～4月6日 | 5月1日 | 10月15日から30日まで
ja: 2025年12月28日～2026年1月3日 | 2026年3月2日(月)～6日(金) | 2026年10月1日
en: Under 5s | 5-7 | 8+ | 11–16 | Over 60s // Adults
en: Under 5 | 5+ | 12+ | 18 and over
en: 0-6 months | 6-18 months | 18 months-3 years | 3-5 years | 5+ years
fr: 9€ | 12€50 | 13 € | 1 050 €
en: 0-6 months | 6-12 | 12-18 | 18-24
ja: 4か月 | 10か月 | 1歳6か月 | 2歳
ko: 6개월 | 18개월 | 3세
zh-TW: 150公克 | 600公克 | 2公斤
en: Birth to 12 months | 1-2 years | 3-5 years | 11+
de: bis 6 Jahre | ab 6 Jahren | ab 10 Jahren | ab 18 Jahren
fr: moins de 6 ans | de 6 à 12 ans | dès 8 ans | 13-17 ans | 18 ans et plus
en: Up to 1 kg | 1-2 kg | 2-10 kg | Over 10 kg
en: Up to 100g | Up to 750g | Up to 2kg | Up to 20kg
de: bis 500 g | bis 2 kg | bis 10 kg | über 10 kg
en: Same day | Next day | 2-3 days | 5-7 days | 2 weeks
en-GB: Nil | £60 | £90 | £1,100
en-GB: None | £60 | £90 | £1,100
en-GB: Included | £6 | £90 | £1,100
en-GB: FOC | £6 | £90 | £1,100
en: Nil | 5% | 12% | 28%
en: Nil | 4 | 12 | 280
en: 5 GB | 50 GB | 1 TB | Unlimited
en: 1 | 5 | 25 | Unlimited
de: Eintritt frei | 5 € | 12 €
fr: Entrée libre | 5 € | 12 €
es: Entrada gratuita | 5 € | 12 €
sv: Fri entré | 50 kr | 120 kr
sv: Kostnadsfritt | 50:- | 120:- | 1 200:-
hi: निःशुल्क | ₹50 | ₹120
ru: Вход свободный | 50 ₽ | 120 ₽
id: Gratis | Rp 50.000,- | Rp 120.000,-
da: 50 kr. | 250 kr. | 1.200 kr.
en-GB: £9 | £20 + VAT | £20.50 | £100+VAT
en-GB: Mondays | Tuesdays | Thursdays | Saturdays
en-GB: Mon & Wed | Tue, Thu | Wednesday | Every Thursday | Fri–Sun | Sat mornings
en-GB: Mon–Fri | Tue/Thu | Saturday | Sunday
en-GB: Mondays 9.30am | Mondays 7pm | Tuesdays, 6-7pm | Fridays at 10am
en-GB: Mon 9-11am | Mon 2-4pm | Tue 6-7pm | Fri 10am-1pm
de: montags | dienstags und donnerstags | mittwochs | jeden Freitag | Sa, So
fr: le lundi | les mardis | tous les jeudis | du vendredi au dimanche
es: lunes y miércoles | los martes | jueves | sábados | domingos
pl: poniedziałki | wtorki i czwartki | środy | w piątki | soboty
ru: по понедельникам | вт, чт | по средам | пятница
uk: щопонеділка | вівторок | щосереди | по п'ятницях
sv: måndagar | tisdagar | onsdagar | fredagar
nl: maandagavond | dinsdag en donderdag | 's woensdags | elke vrijdag
it: ogni lunedì | martedì e giovedì | il venerdì | sabato
pt-PT: às segundas | terças e quintas | quartas-feiras | sextas | sábados
pt-BR: 2ª feira | 3ª e 5ª | quarta | sábado
tr: Pazartesileri | Salı ve Perşembe | Her Çarşamba | Cuma günleri | Cumartesi
ja: 毎週月曜 | 火・木 | 水曜日 | 金曜日、土曜日
zh: 每周一 | 周二、周四 | 星期三 | 周五至周日
ko: 매주 월요일 | 화, 목 | 수요일 | 금~토
vi: Thứ 2 | Thứ 3, 5 | Thứ Tư | Thứ 7 | Chủ nhật
id: Setiap Senin | Selasa & Kamis | Rabu | Jumat
en: ★☆☆☆☆ | ★★☆☆☆ | ★★½☆☆ | ★★★☆☆ | ★★★★★
en: ⭐ | ⭐⭐ | ⭐⭐½ | ⭐️⭐️⭐️ | ⭐⭐⭐⭐
en: * | ** | **½ | *** | *****
en: ★★☆☆☆ (310) | ★★★☆☆ (12) | ★★★★★ (90)
en: 2★ | 3★ | 3.5★ | 5★
en: ●○○ | ●●○ | ●●●
ja: ▼3.1% | ▼0.4% | ▲0.2% | ▲12%
en-GB: 14/03/38 | 02/11/45 | 21/06/52 | 09/01/67 | 30/04/81
en-GB: 3 Nov 2025 | 1 Dec | 5 Jan 2026 | 2 Feb | 6 Jul | 4 Jan 2027 | 1 Mar
en-GB: 12 Nov | 10 Dec | 14 Jan 2021 | 11 Feb
ja: 2024年10月5日 | 11月9日 | 2025年1月11日 | 3月8日
ja: 令和6年4月 | 10月 | 令和7年1月 | 3月
en-US: 8:30 | 9:15 | 11:00 | 12:15 | 1:00 | 2:45
en-US: 8:30-9:15 | 9:20-10:05 | 11:45-12:30 | 12:35-1:20 | 1:25-2:10
en: 30 min | 45 min | 1 hour | 1½ hours | Half day | Full day
en: 1 night | 3 nights | 1 week | 2 weeks
en: K-2 | 3-5 | 6-8 | 9-12
en: Next working day | 2-3 working days | 5-7 business days | 2 weeks
de: 1 Werktag | 2–3 Werktage | 1–2 Wochen
en: Sat 5 Oct, 11-1pm | Sat 5 Oct, 2-4pm | Sun 6 Oct, 10am–2pm | Tue 5 Nov, 7pm
en: 5 March 2024, 9:00–11:00 | 5 March 2024, 14:00–15:00 | 1 April 2024, 10:00–12:00
en: March 2019 – June 2021 | January 2020 – present | 2022–2023
en: Q4 2023 | Q1 2024 | May 2024 | Q3 2024
en: Q4 2023/24 | Q1 2024/25 | Q2 2024/25
en-GB: 22:30 | 23:15 | 23:50 | 00:10 | 01:00
en-GB: 7.45 | 9.15 | 10.30 | 14.00
en: 6 weeks–12 months | 12–24 months | 2–3 years | 4 years
en: Under 8s | Under 10s | Under 12s // Seniors
en: Years 1–2 | Years 3–6 | Years 10–11
en-US: $0 - $9,999 | $10,000 - $49,999 | $50,000 and up
en-GB: £24,000–£27,500 | £26,000 pro rata | £31,000 to £35,000 per annum | Up to £60,000
de: 6 bis 10 Jahre | ab 8 Jahre | 11–14 J. | ab 16
sv: 0–6 år | 7–12 år | från 13 år | 65+
ru: до 7 лет | от 7 до 14 лет | 16+ | старше 60 лет
zh: 6岁以下 | 6至12岁 | 13-17岁 | 18岁以上
ko: 7세 미만 | 7~12세 | 13세 이상
tr: 4-6 yaş | 7-12 yaş | 18 yaş ve üzeri
es: Menores de 4 años | De 4 a 12 años | Entre 13 y 17 años | Mayores de 65
en: 9:00 AM - 12:00 PM | 10 AM - Noon | Noon - 5 PM | 5 PM - Close | 9 PM - 2 AM
fr: 1er–15 mars | 16–31 mars | 1er avril – 30 juin
en-US: Dec. 23, 2025 – Jan. 2, 2026 | Jan. 19, 2026 | March 15–19, 2026 | May 30–June 2, 2026
en: 2026-01-05 to 2026-01-09 | 2026-02-01 – 2026-02-03 | 2026-10-01
zh: 1月1日至3日 | 2月15日至23日 | 4月4日 | 10月1日至7日
ko: 1월 1일 | 2월 16일~18일 | 9월 24일 ~ 10월 1일
tr: 2-6 Mart | 30 Mart - 6 Nisan | 1 Mayıs
pl: 2–6 marca | od 30 marca do 6 kwietnia | 1 maja
sv: 2–6 mars | 30 mars–6 april | 1 maj
vi: từ 02/03 đến 06/03 | 30/03 - 06/04 | 01/05
id: 2 s.d. 6 Maret 2026 | 30 Maret - 6 April 2026 | 1 Mei 2026
hi: 2 से 6 मार्च | 30 मार्च से 6 अप्रैल तक | 1 मई
ar: من 2 إلى 6 مارس | من 30 مارس إلى 6 أبريل | 1 مايو
uk: з 2 по 6 березня | 30 березня – 6 квітня | 1 травня
ar: كل الاثنين | الثلاثاء والخميس | الأربعاء | الجمعة
hi: हर सोमवार | मंगलवार और गुरुवार | बुधवार
en: 7am-12pm | 10-1pm | 10:30am-2:30pm | 12-3pm | 4-8pm | 7pm-midnight
en: 7:45 a.m. to 3 p.m. | 9 a.m. to noon | noon to 5 p.m. | 2 p.m. to 6 p.m.
it: dal 17/04 al 02/06 | dal 03/06 al 10/07 | dall'11/07 all'8/08 | dal 09/08 al 01/09
en-GB: 2½-4 | 5-7 | 7-9½ | 9½-13
nl: tot 3 jaar | 3 t/m 5 jaar | 6 t/m 11 jaar | 12 t/m 17 jaar | 60 jaar en ouder
pl: bezpłatnie | 15 zł | 120 zł
ja: ▲20.1 | △7.7 | ▲0.9 | 3.3 | 11.0
ko: △12.5 | △3.0 | 4.1
en-IN: Rs. 750/- | Rs. 6,200/- | Rs. 1,05,000/-
en-GB: Mon | Tues | Thurs | Fri
en-GB: Monday morning | Monday afternoon | Mon evenings | Tuesday am | Tuesday pm
`;

function sorted(cells, options) {
  const { ranks } = readColumn(cells, { language: 'en-GB', ...options });
  return [...cells.keys()]
    .sort((a, b) => placeOf(ranks[a], 1) - placeOf(ranks[b], 1))
    .map((i) => cells[i]);
}

describe('spans, weekdays, stars and words for nothing', () => {
  for (const line of COLUMNS.trim().split('\n')) {
    it(line, () => {
      const [, language, rest] = /^(\S+): (.*)/.exec(line);
      const [ordered, last = []] = rest.split(' // ').map((part) => part.split(' | '));
      const cells = [...last, ...ordered.toReversed()];
      const { kind, ranks } = readColumn(cells, { language });
      expect(sorted(cells, { language }).join(' | ')).to.equal([...ordered, ...last].join(' | '));
      expect(kind).not.to.equal('text');
      expect(ranks.filter(({ tier }) => tier === READ)).to.have.length(ordered.length);
    });
  }
});

describe('what only looks like them', () => {
  for (const line of [
    'Mon Ami | Sat Nav | Sun Valley | Wed Lock',
    'Friday Street | Larch Road | Oak Lane | Sunday Lane',
    'April Jones | June Lee | March Hare | May Smith',
    'Included | None | Optional | Zero',
    '★ Alder | ★★ Birch | ★ Cedar',
    'From Dusk | Over 40 Club | Under Milk Wood | Up',
    'Jan-Erik | June-Anne | May-Britt',
  ]) {
    it(`${line} is text`, () => {
      const cells = line.split(' | ');
      expect(readColumn(cells, { language: 'en' }).kind).to.equal('text');
    });
  }

  for (const [language, line] of [
    ['en', 'Friday Night Jazz | Monday Club | Sunday Lunch'],
    ['es', 'Domingo Alba | Domingo Pérez | Domingo Ruiz'],
    ['pt', 'Quarta Divisão | Quinta do Lago | Segunda Divisão'],
    ['it', 'Giove | Marte | Venere'],
  ]) {
    it(`${line} are names, and no weekdays`, () =>
      expect(readColumn(line.split(' | '), { language }).kind).to.equal('text'));
  }

  it('"None" among counts, and asterisks among figures, are no values', () => {
    const { ranks } = readColumn(['None', '*', '**', '4', '12'], { language: 'en' });
    expect(ranks.map(({ tier }) => tier)).to.eql([2, 2, 2, 0, 0]);
  });

  it('▲ is a rise in English, and in Japanese beside a ▼', () => {
    expect(sorted(['▲5', '2', '▲1'])).to.eql(['▲1', '2', '▲5']);
    expect(sorted(['▲5', '▼2', '▲1'], { language: 'ja' })).to.eql(['▼2', '▲1', '▲5']);
  });

  it('lap times are not moved to the afternoon', () => {
    expect(sorted(['8:31', '9:17', '11:02', '12:44', '1:03'])[0]).to.equal('1:03');
    expect(sorted(['9:15', '1:00', '11:00', '8:30', '12:15'])[0]).to.equal('1:00');
  });

  it('months go from January, unless they are served through New Year', () => {
    expect(sorted(['Oct', 'Mar', 'Dec', 'Jan', 'Jun'])[0]).to.equal('Jan');
    expect(sorted(['Sep', 'Oct', 'Dec', 'Jan', 'Mar'])[0]).to.equal('Sep');
  });
});

describe('4.9 and 4.10', () => {
  const MIXED = ['4.10', '4.2', '4.11', '4.9'];
  for (const label of [
    'Version',
    'App version',
    'Softwareversion',
    'Versão',
    'Версия',
    'バージョン',
    'Section',
  ])
    it(`are versions under "${label}"`, () =>
      expect(sorted(MIXED, { label })).to.eql(['4.2', '4.9', '4.10', '4.11']));

  for (const label of ['Weight', 'Conversion', 'Inversión', 'V', 'Release rate', 'Cross section'])
    it(`are decimals under "${label}"`, () =>
      expect(sorted(MIXED, { label })).to.eql(['4.10', '4.11', '4.2', '4.9']));

  it('are decimals beside 4.05, whatever the header', () =>
    expect(sorted(['4.9', '4.05', '4.10'], { label: 'Version' })).to.eql(['4.05', '4.10', '4.9']));

  it('are versions where they are served so', () =>
    expect(sorted(['4.11', '4.10', '4.9', '3.2'])).to.eql(['3.2', '4.9', '4.10', '4.11']));
});

describe('a year that is short, or is left out', () => {
  const inYears = (ahead) => `01/06/${`${new Date().getFullYear() + ahead}`.slice(2)}`;

  it('is in the past under a header about births', () => {
    const cells = [inYears(-95), inYears(-60), inYears(-30), inYears(-5)];
    for (const label of ['Born', 'DOB', 'Geburtsdatum', 'Date de naissance', '生年月日'])
      expect(sorted(cells.toReversed(), { label })).to.eql(cells);
    expect(sorted(cells, { label: 'Renewal' }).at(-1)).to.equal(cells[0]);
  });

  it('stays with its neighbours, for old people and for long leases', () => {
    for (const years of [
      [-88, -83, -75, -60],
      [1, 4, 12, 30],
    ])
      expect(sorted(years.map(inYears).reverse())).to.eql(years.map(inYears));
  });

  it('is this one in a list of files that is in no order', () => {
    expect(sorted(['9 May 2011', '2 Mar', '4 Jun 2009', '1 Feb', '7 Jul 2013'])).to.eql([
      '4 Jun 2009',
      '9 May 2011',
      '7 Jul 2013',
      '1 Feb',
      '2 Mar',
    ]);
  });

  it('is told by the weekdays, in any order', () => {
    const season = ['Sat 14 Sep', 'Sat 7 Dec', 'Sun 12 Jan', 'Sat 8 Mar'];
    expect(sorted(season.toSorted())).to.eql(season);
  });

  it('is that of the row above, where it is written only when it changes', () => {
    const format = new Intl.DateTimeFormat('en-GB', {
      day: 'numeric',
      month: 'long',
      timeZone: 'UTC',
    });
    const steps = fc.array(fc.integer({ min: 1, max: 120 }), { minLength: 3, maxLength: 30 });
    forAll(fc.nat(9000), steps, fc.boolean(), (start, steps, isNewestFirst) => {
      const dates = steps.map((step) => new Date((start += step) * 864e5));
      const served = isNewestFirst ? dates.toReversed() : dates;
      const by = (date) => {
        const isNew = served[served.indexOf(date) - 1]?.getUTCFullYear() !== date.getUTCFullYear();
        return format.format(date) + (isNew ? ` ${date.getUTCFullYear()}` : '');
      };
      expect(sortValues(served, { by, language: 'en-GB' })).to.eql(dates);
    });
  });
});

describe('spans that Intl wrote', () => {
  const LANGUAGES =
    'en-US en-GB de es fr hi id it ja ko nl pl pt ru sv tr uk vi zh zh-Hant ar'.split(' ');
  const spans = (most, longest) =>
    fc.uniqueArray(fc.tuple(fc.nat(most), fc.integer({ min: 1, max: longest })), {
      minLength: 4,
      maxLength: 8,
      selector: ([start]) => start,
    });
  for (const [name, options, unit, arbitrary] of [
    ['days', { dateStyle: 'long' }, 864e5, spans(900, 40)],
    ['hours', { hour: 'numeric', minute: '2-digit' }, 9e5, spans(75, 20)],
  ]) {
    it(`of ${name} sort by their start, in every language that we translate`, () => {
      for (const [seed, language] of LANGUAGES.entries()) {
        const format = new Intl.DateTimeFormat(language, { ...options, timeZone: 'UTC' });
        const write = ([start, length]) =>
          format.formatRange(start * unit, (start + length) * unit);
        for (const sample of fc.sample(arbitrary, { numRuns: 8, seed })) {
          const cells = sample.sort(([a], [b]) => a - b).map(write);
          expect(sorted(cells.toReversed(), { language }).join(' | '), language).to.equal(
            cells.join(' | '),
          );
        }
      }
    });
  }
});

describe('what a school types', () => {
  const SLOTS = ['9.00 - 10.30', '10.45 - 12.00', '1.00 - 2.00', '2.00 - 3.15'];
  for (const [line, options] of [
    [SLOTS.join(' | '), { label: 'Time' }],
    [SLOTS.join(' | '), { type: 'time' }],
    ['8.50 | 9.10 | 10.30 | 12.00 | 1.00 | 2.15', { label: 'Start' }],
    ['1.00 | 2.15 | 8.50 | 9.10 | 10.30 | 12.00', { label: 'Price' }],
    ['2.9.25 | 24.10.25 | 3.11.25 | 19.12.25 | 5.1.26', { label: 'Date' }],
    ['2.9.25 | 3.11.25 | 5.1.26 | 19.12.25', { label: 'Version' }],
    ['w/c 8th September 2025 | W/C 6th October 2025 | w/c 1st December 2025'],
    ['Year 1 | Years 1-2 | Year 3 | Years 3-4 | Year 6'],
  ]) {
    it(`${line} stays in order with ${JSON.stringify(options)}`, () => {
      const cells = line.split(' | ');
      expect(sorted(cells, { language: 'en-GB', ...options })).to.eql(cells);
    });
  }

  it('prices that are served as a timetable would be are still prices', () =>
    expect(sorted(['8.50', '9.10', '12.00', '1.00', '2.15'], { label: 'Price' })[0]).to.equal(
      '1.00',
    ));

  it('hours worked are still numbers', () =>
    expect(readColumn(['7.50', '8.00', '4.25'], { language: 'en', label: 'Hours' }).kind).to.equal(
      'number',
    ));

  it('a quotation mark repeats the date above, and is a sign among signs', () => {
    const ranksOf = (cells) => readColumn(cells, { language: 'en' }).ranks.map(({ rank }) => rank);
    const [may, ditto, june] = ranksOf(['11 May', '"', '3 June']);
    expect([ditto === may, june > may]).to.eql([true, true]);
    expect(new Set(ranksOf(['!', '"', '#'])).size).to.equal(3);
  });
});
