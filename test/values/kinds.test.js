import { expect } from '@open-wc/testing';
import { sortValues } from '../../src/values.ts';
import { compareRanks } from '../../src/values/rank.ts';
import { readColumn } from '../../src/values/read-column.ts';

// Language, kind, the cells in ascending order, and after "//" the ones that stay last. Model-labelled.
const COLUMNS = `
en number: -1,200.5 | –7 | ‑3 | .5 | 1 | 2 500 | 1'000'000
en number: 1,5 | 2,25 | 10,75 | 1.200,50
de number: 1.125 | 1.5 | 2.25 | 10.1
en number: 0.5 | 1,5 | 2.25 | 3.75 | 10
de number: 45,50- | 3,20- | 1,00 | 12,-
hi number: ७ | ४२ | १,२०० | १,२५,०००
fa number: ‎−۱۲ | ۳٫۵ | ۲۰ | ۱٬۲۰۰
ja number: ９ | １０ | 5,000 | 1.2万 | 3万5000 | 3千万 | 1億2000万 | 2兆
en number: ¼ | 1/3 | ½ | 1 | 1½ | 2 1/4
en number: 1/10 | 4/10 | 7.5/10 | 10/10
en number: 2×10⁻³ | 0.5 | 10² | 1.5 x 10^3 | 1E+04
en number: 9007199254740992 | 9007199254740993 | 9,007,199,254,740,995 | 10000000000000001
en number: <5 | 5 | ~7 | ca. 9 | 12* | 20† | 33[a] | 40¹ | 100 | >100
en number: -∞ | -4 | 3 | 7 | Infinity
en number: 1.2 ± 0.3 | 4 ± 1 | 10.5 ± 2
en number: #1 | =2 | T3 | 4th | 10.
fr number: 1er | 2e | 3ème | 10e
de number: 950 | 12 Tsd. | 3 Mio. | 2,5 Mrd. | 1 Billion
es number: 900 | 3 mil | 2 millones | 4 mil millones | 1 billón
tr number: 860 | 4.2K | 1.3M | 2.1B
en-IN number: 90,000 | 2.5 lakh | 40 lakh | 1.2 crore
en number: 1 point | 9 points | 250 points | 1,200 points
en number: pH 6.9 | pH 7.35 | pH 7.4
en number: 2 | 9 | 10 | 250 // see note | N/A
en number: 1.1 | 1.25 | 1.5
en percent: ▼3.1% | ▼0.4% | ▲0.2% | ▲12%
tr percent: -%4,5 | %0,8 | %12
en currency: -$1.2bn | $-40 | $ - | $5 | $900k | £3.4m | US$2 billion // -
en currency: $5/month | $12/month | from $99 | $1,200/month
en-IN currency: Rs.90 | Rs. 500 | Rs. 1,20,000
pl currency: 9,99 zł | 120 zł | 1 200,50 zł
ja currency: 980円 | 1,200円 | 3万円 | 1億円
en currency: (EUR 30) | EUR 4.50 | 1,200 EUR
en unit: 0.9K | 1000.5K | 1.0M | 2.5M
en unit: 999 kB | 1 MB | 1 MiB | 2 GB
ru unit: 900 байт | 12 КБ | 3,5 МБ | 1 ГБ
en unit: 5 mm | 2 cm | 1 in | 1 ft | 1 m | 1 km | 1 mile
en unit: 5 ft 2 in | 5′ 9″ | 1.80 m | 6 feet | 6'1
en unit: 8 oz | 1 lb | 1 lb 4 oz | 1 kg | 11 st 4 lb | 2 tonnes
ru unit: 500 г | 1,5 кг | 20 кг | 2 т
en unit: 330 ml | 50 cl | 1.5 L
en unit: 80 m² | 1 acre | 2 ha | 1.5 km² | 1.2 million km²
en unit: 800 MHz | 1.2 GHz | 3 GHz
en unit: 5 mW | 60 W | 2 kW | 3 MW
en unit: −10 °C | 32°F | 5 °C | 68 °F | 25°C
en-US date: 12/31/99 | 1/1/00 | 2/3/05 | 1/15/24
en-US date: 8-Dec-21 | 14-Jan-22 | 3-Feb-22
en-US date: Nov-21 | Jan-22 | Mar-22 | Feb-23
en-US date: Jan 5 | Feb 2 | Dec 1
en-GB date: Monday 2nd January 2023 | Tues 14th Feb 2023 | the 1st of March 2023
en date: 1999 | March 2001 | 5 May 2001 | 2003
en date: 11/2021 | 03/2022 | 1/2023
en date: Tue, 02 Jan 2024 23:00:00 +0900 | Tue, 02 Jan 2024 15:00:00 GMT | Tue, 02 Jan 2024 11:00:00 EST
en date: Wed Oct 10 20:19:24 +0000 2018 | Mon Jan 7 08:00:00 +0000 2019
en date: 2024-01-01T00:30:00+01:00 | 2023-12-31T23:45:00Z | 2023-12-31T23:45:00.500Z
en date: March 5, 2024 9am | March 5, 2024 at 3pm | March 6, 2024 8:15 AM
en date: 5th century BC | 44 BCE | 79 CE | 1066
de date: 500 v. Chr. | 44 v. Chr. | 9 n. Chr.
de date: 30.12.99 | 1.2.03 | 5.1.21
de date: 24.12. | 31.12.
de date: 4 Dec 2019 | 27 Feb 2020 | 3 Oct 2020
es date: mar, 5 dic 2023 | lun, 8 ene 2024 | mar, 5 mar 2024 | 2 de abril de 2024
fr date: 3 fevrier 2022 | 15 AOÛT 2022 | le 1er décembre 2022
pl date: 30 XI 2021 | 2 lutego 2022 | 5 III 2022 | październik 2022
ja date: 昭和64年1月7日 | 平成元年1月8日 | 平成31年4月30日 | 令和元年5月1日 | 2020年1月1日(水)
ja date: 1月15日 | 2月3日 | 12月1日
zh-TW date: 民國99年12月1日 | 民國100年1月5日 | 民國112年3月4日
en date: 4Q22 | 2023-Q1 | Q2 '23 | Q1 FY2024
de date: 4. Quartal 2022 | 1. Quartal 2023 | II. Quartal 2023
fr date: T4 2022 | T1 2023 | 2e trimestre 2023
zh date: 2022年第四季度 | 2023年第一季度 | 2023年第2季度
en date: 2 years ago | 3 weeks ago | yesterday | an hour ago | 5 minutes ago | in 2 days
de month: Jan. | März | Mai | Okt. | Dezember
ru month: январь | марта | май | декабрь
zh month: 一月 | 二月 | 十月 | 十一月
de weekday: Mo | Di | Mittwoch | Sa. | Sonntag
ja weekday: 月曜日 | 火曜日 | 金曜日
en time: midnight | 12:30 a.m. | 9 AM | noon | 14:00 | 11:15 pm
en time: 09:30 | 10:15:30 | 14:00
de time: 8 Uhr | 9.30 Uhr | 14:05 Uhr
ja time: 午前9時 | 午前11時30分 | 午後2時
en duration: 900 ns | 12 µs | 3.5 ms | 1.2 s | 2 min
en duration: 3:07 | 12:55 | 1:02:14
en duration: 23:59:59 | 1 day, 0:00:01 | 2 days, 3:04:05
en duration: PT45S | PT1H30M | P2D | P1M
en duration: 45 mins | 1 hr | 1 hour and 5 minutes | 1h30 | 1½ days
de duration: 30 Sek. | 5 Minuten | 2 Std. 10 Min. | 3 Tage | 2 Wochen | 1 Jahr
ru duration: 40 минут | 2 часа | 5 дней | 1 год | 5 лет
ja duration: 45秒 | 30分 | 1時間30分 | 2日 | 3ヶ月
en version: 3.1 | 3.9 | 3.10 | 3.11
en version: 1.0.0.dev1 | 1.0.0a2 | 1.0.0b1 | 1.0.0rc1 | 1.0.0 | 1.0.0.post1 | 1.0.1
en version: 1.2.13 | 2.3.10 | 4.10.12
de version: 1.0.12 | 1.2.13 | 1.10.1
en ip: 10.0.0.0/8 | 10.0.0.0/24 | 192.168.1.2:80 | ::1 | ::ffff:1.2.3.4 | 2001:db8::/32 | fe80::1%eth0
de range: unter 18 | 18–24 | 25 bis 64 | 65 und älter
ja range: 18歳未満 | 18〜24歳 | 25〜64歳 | 65歳以上
en range: -20 to -10 | -9 to 0 | 1 to 5 | 10 to 20
en range: 500 g–1 kg | 1 kg–20 kg | 5 kg–6 kg
en range: $500–1K | $2–5K | $10K–$1M
en range: 30–45 minutes | 1–2 hours | 3–5 days
en range: 1998–99 | 2005–present | 2019–20
en range: 9–11am | 11:30am–1pm | 2–4pm
en range: 28 February – 2 March 2024 | 5–9 March 2024 | March 15–19, 2024 | 1 April 2024
en range: 2018/19 | 2019/20 | 2021/2022
en range: 5-9 | 5-11 | 6-0 | 6-2
en time: Mon 9:00 | Tue 8:00 | Fri 7:00
en-GB currency: 50p | 99p | £1.50 | £2
en currency: 50¢ | $1.50 | $2
en number: 0x0A | 0xFF | 0x100
it date: 1º gennaio 2023 | 1° marzo 2023 | 5 dic 2023
pt-PT weekday: segunda-feira | terça | sexta-feira
en date: 3 May 1950 (aged 74) | 1 June 1961 (aged 63)
sv currency: 900 kSEK | 15 MSEK
en roman: Henry V | Henry VIII | Henry IX
en roman: i | iv | ix | MCMXC
en size: XXS | Small | S/M | M | Extra Large | 2XL | 3XL
en text: 12 Angry Men | 300 | Alien | “Brazil” | Casablanca
en text: A-2 | A-9 | A-10
en text: 1A | 1B | 2A | 2C | 10A
en text: C | D | DC | MD
en text: MN | NA | NC | ND | SD
en text: Amber | Nan | Teal // NA | n/a | k. A. | #N/A | 不明 | ?
en version: Python 3.9 | Python 3.10 | Python 3.11
en text: __proto__ | constructor | hasOwnProperty | toString
de date: 14. März 1204, Lyon | 2. August 1231 in Turin | 1260 Gent | 9. Januar 1302 (Brügge)
de date: um 1490 | 4. Juni 1512 | vor 1575 | 1575 | nach 1575 | 19. Oktober 1601
fr date: vers 1490 | 4 juin 1512 à Lyon | mars 1530 ? | avant 1575 | 19 octobre 1601 par Anne
ru date: ок. 1490 | 4 июня 1512, Москва | до 1575 | 19 октября 1601 года
ja date: 1490年頃 | 1512年6月4日東京 | 1530年3月? | 1601年10月19日(洗礼)
lt date: 1400-02-03 | apie 1490 | 1512-06-04 | 1601-10-19
en date: [1490] | 4 June 1512 | (c. 1530) | 1601?
en-US date: 12/30/2020 by Ann | 01/12/2021 by Bo | 02/03/2021 1:30 PM by Cy
en date: Opened March 9, 2019 | Opened March 5, 2020 | Opened March 1, 2021 // Opened N/A
en number: Change: -7.5 | Change: -2 | Change: 0.25 | Change: 1,200
en number: -3 worse | 2.25 steady | 2.5 rising | 1,200 record high
en number: 3 | 4.5 estimated | 12 | 40 see below // see note 3 | Note 4 | [5]
de number: 3 | 4,5 | 12 // siehe Anm. 1 | k. A. (2)
en number: █ 1.5 | ███ 3.25 | ████████ 10
en number: 0 | — 1 | —— 2 | ——— 3
en number: 1 — | 2 —— | 3 ———
en unit: 900 g net | 3 kg net | 4 kg net
en unit: 2 KB | NEW 14 KB | 1 MB | 3 GB
en currency: $9 per seat | $12.50 billed yearly | $1,200 one-off fee
en number: 9.58 WR | 9.8 PB | 10.05 PB | 10.1 PB | 10.9
en duration: 59.87 | 1:01.20 NR | 1:03.5 Q | 2:10.00 q // No time | DNF
fr duration: 58"12 | 1'17"991 | 1'50"2 | 2'05"04
de duration: 1:32:03,897 | +0,9 | +22,457 | +1:04,118 | +1 Runde | +2 Runden // Motor | Unfall
ja duration: 41:07.215 | +3.402 | +1:04.118 | +1周 | +2周
en duration: 2h28m50.8s | +07.3s | + 3m30.8s | +10m53.7s
en duration: 2.02:58.6 | + 22.6 s | + 1:02.0 s | 72 laps | 63 laps
en duration: 48.31 | +0.12 | +0.5 | +1.02
en duration: 4h 12' 03" | + 5" | + 1' 20" | + 12' 01"
en duration: 1:40:02.1 | +5.9 | +1 Lap // Engine | Gearbox | Accident | Brakes | Spun off
en number: -1.25 | +0.50 | +3.40 | +7.10 | 12.75
de date: 28.01 | 17.02 | 24.03 | 14.07
en number: 10.05 | 11.10 | 12.01 | 25.03
de number: 18.04 | 20.04 | 20.10 | 22.04
en-US date: 04 22 1991 | 01 05 1992 | 12 31 1992
de date: 30. Dezember 2020 | 5. Jänner 2021 | 3. Feber 2021 | 1. März 2021
ar date: 5 كانون الثاني 2021 | 3 شباط 2021 | 1 مارس 2021 | 2 جويلية 2021
es date: 3 de agosto de 2020 | 1 de setiembre de 2020 | 2 de octubre de 2020
en date: Fall 2019 | Winter 2020 | Spring Semester 2020 | 2020 Summer | Autumn 2020 | March 2021
de date: SS 2019 | WS 2019/20 | Sommersemester 2020 | Wintersemester 2020/2021
fr date: Automne 2019 | Hiver 2019-2020 | Printemps 2020 | Été 2020
es date: Otoño de 2019 | Primavera de 2020 | Verano de 2020
ja date: 2019年秋 | 2020年春 | 2020年夏
en version: Python 3.8 | Python 3.9 | Python 3.11 | Python 3.12
en version: 1.2 Aims | 1.9 Scope | 1.11 Terms | 2 Method
en number: 950M | 1.5B | 12B
de number: 20K | 950M | 1.5B
en unit: 512B | 4K | 2M
en percent: 5‰ | 1% | 15‰ | 2%
de date: 26.04.2021 Wien | 09.01.2022 Berlin | 03.02.2022 Graz
de date: Sa 28.01 | Mo 06.02 18:00 | Fr 17.02 | Mi 01.03
pl date: ok. 1490 | 4 czerwca 1512 Kraków | przed 1575 | po 1580
es duration: 1:32:03.897 | +5.123s | +1:02.001 | +1 vuelta
en date: Semester 1 2019 | Semester 2 2019 | Semester 1 2020
en version: acme-1.9.0 | acme-1.10.0-rc1 | acme-1.10.0 | acme-2.0.0
en number: Larch 2 7B | Larch 2 13B | Larch 3 8B | Larch 3.1 70B
en text: 7-Eleven | 20th Century Fox | 23andMe | 99 Ranch | Apple
en text: +1 555 0100 | +33 1 23 45 67 89 | +44 20 7946 0000
en text: X | X (beta) | X, new
en text: (1) York | (2) Leeds | (10) Bath
en text: [1] | [7] | [13]
en text: #8 Ash Racing | #31 Elm Racing | #74 Oak Motors
en text: 2 of 49 | 5 of 49 | 5 of 49 and bonus | 6 of 49
en text: 535 N. Main St. | 712 N. Grand Ave. | 1046 E. Elm St. | 1433 Wood Road
en range: 1924– | 1977– | 1993–
en range: 4–6, 3–6 | 6–4, 3–6, 6–2 | 6–4, 6–4 | 7–5, 4–6
en text: 2 | 2B | 3 | 10
en text: 4B Elm Road | 10 Ash Street | 10 Oak Street | 221B Birch Street
en text: A123 | C099 | E045 | H012 | S300
ja text: H012 | H027 | M118 | R003 | S020
ja date: S64.1.7 | H1.1.8 | R5.4.1
en text: 9-7 | 10-5-1 | 12-4 | 13-3
en text: 20-12-10 | 21-10-11 | 25-30-14 | 31-25-14
en text: Alder 7.5 Pro | Birch 2.1 Pro | Birch 3.1 Pro | Birch 4.1 Pro
en text: April Jones | June Lee | March Hare | May Smith
en text: No Doubt | Oasis | See You
en text: 1 | 2 | 2A | 3 | 12 | 12A
en text: 1A | 1B | 2 | 2A | 10 | B1 | G | LG
de text: 5a | 5b | 6 | 10c | EF | Q1
de text: 5.1 | 5.2 | 6.1 | 10.1 | EF | Q1
de text: 5B | 7../Kl | 7c | 8DR | 10A
fr text: 3e | 4e | 5e | 6e | CM1 | CM2 | CP
en text: AMS | NAN | SYD | TBA | YYZ
en duration: 3 Year Tracker | 12 Year Fixed | 12 Year Fixed Green | 12 Year Tracker
en text: 2018-91 B C | 2018-305 A C | 2022-6 B CR | 2022-1100 A C
en number: 3 | 4 | 5 | 12 // DNF | DNS
en number: 9(a) | 31(a) | 31(c) | 31(d) | 100
en number: 3 / 80 | 27 / 80 | 27 / 300 | 100 / 120
en number: 8/9 | 98/99 | 106/107 | 110
en number: 1/2019 | 2/2019 | 15/2019 | 1/2020 | 40/2020
en version: 1.1 | 1.2 | 1.2a | 1.10 | 2.1
en size: XS | S | M | L | XL | 2XL | 3XL // Kids | One size | Tall
`;

describe('a column is read as its reader would', () => {
  for (const line of COLUMNS.trim().split('\n')) {
    it(line, () => {
      const [, language, kind, rest] = /^(\S+) (\w+): (.*)/.exec(line);
      const [ordered, last = []] = rest.split(' // ').map((part) => part.split(' | '));
      const cells = [...last, ...ordered.toReversed()];
      const reading = readColumn(cells, { language });
      const sorted = (sign) =>
        [...cells.keys()]
          .sort((a, b) => compareRanks(reading.ranks[a], reading.ranks[b], sign) || sign * (a - b))
          .map((i) => cells[i]);
      expect(sorted(1).slice(0, ordered.length).join(' | ')).to.equal(ordered.join(' | '));
      expect(sorted(-1).slice(0, ordered.length)).to.eql(ordered.toReversed());
      expect(reading.kind).to.equal(kind);
    });
  }

  it('one day-first date among thousands decides the column', () => {
    const cells = Array.from(
      { length: 3000 },
      (_, i) => `${(i % 12) + 1}/${(i % 11) + 1}/${1700 + (i % 300)}`,
    );
    const { ranks } = readColumn(['02/01/2024', '01/02/2024', ...cells, '25/02/2023'], {
      language: 'en-US',
    });
    expect(ranks[0].rank).to.be.below(ranks[1].rank);
  });

  const FIXTURES = ['16 Aug', '27 Sep', '8 Nov', '26 Dec', '3 Jan', '14 Mar'];
  const sorted = (cells, options) => sortValues(cells, { language: 'en', ...options });

  it('a season that crosses New Year keeps its order, whichever end comes first', () => {
    expect(sorted(FIXTURES)).to.eql(FIXTURES);
    expect(sorted(FIXTURES.toReversed())).to.eql(FIXTURES);
  });

  it('days in no particular order go from January', () => {
    expect(sorted(FIXTURES.toSorted())[0]).to.equal('3 Jan');
    expect(sorted(['1 Mar', '5 Apr', '14 Jul', '28 Jan', '6 Feb'])[0]).to.equal('28 Jan');
  });

  it('"same time" stays with the rider above', () => {
    const cells = ['4:12:03', 's.t.', '+0:05', 's.t.', '+1:20'];
    expect(sorted(cells)).to.eql(cells);
  });

  it('a line break ends a number, and a long remark does not hide a date', () => {
    expect(sorted(['40', '5\n200 votes', '7'])).to.eql(['5\n200 votes', '7', '40']);
    const long = `3 May 2001\n${'and so on '.repeat(40)}`;
    expect(sorted(['1 June 2002', long, '9 May 2000'])[1]).to.equal(long);
  });

  for (const [type, cells] of [
    ['number', ['5–9', '10–14', '20', '100–200']],
    ['number', ['41:07.215', '+3.402', '+1:04.118', '+1 Lap']],
    ['time', ['59.1', '1:17.991', '1:02:14.5']],
    ['time', ['3:07', '12:55', '1:02:14']],
    ['date', ['28 February – 2 March 2024', '5–9 March 2024', '1 April 2024']],
    ['isoDate', ['2019-12-01', '2020-01-05']],
    ['usLongDate', ['May 5, 2019', 'April 1, 2020']],
    ['IPAddress', ['9.0.0.1', '10.0.0.1']],
    ['url', ['https://alder.example', 'http://birch.example']],
  ]) {
    it(`the hint ${type} reads ${cells.join(' | ')}`, () => {
      expect(sorted(cells.toReversed(), { type })).to.eql(cells);
    });
  }

  it('odd cells come after the read ones and before the missing', () => {
    const { ranks } = readColumn(['', 'withdrawn', '5', '10', '7'], { language: 'en' });
    expect(ranks.map(({ tier }) => tier)).to.eql([2, 1, 0, 0, 0]);
  });
});
