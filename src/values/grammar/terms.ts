import { memo } from '../memo.js';
import { fold } from '../normalize.js';

const WINTER = 1;
const AUTUMN = 9;
const DECEMBER = 12;

// Intl has no names for seasons or terms. Each is listed by the month that it starts in. Model-translated.
const NAMES: Record<number, string> = {
  [WINTER]: `winter wi hiver invierno inverno hivern vinter talvi zima зима kış tél iarnă χειμώνας 冬 겨울 شتاء
    hilary lent early anfang début`,
  4: `spring spr sp frühling frühjahr fs printemps primavera lente voorjaar vår våren vt forår kevät wiosna jaro
    весна ilkbahar bahar tavasz άνοιξη 春 봄 ربيع easter trinity 前期`,
  7: `summer sum su sommer sose ss été verano verão estate estiu zomer sommar kesä lato léto лето літо yaz nyár
    vară καλοκαίρι 夏 여름 صيف mid mitte`,
  [AUTUMN]: `autumn fall fa aut herbst hs automne otoño outono autunno tardor herfst najaar höst hösten ht høst efterår
    syksy jesień podzim осень осінь sonbahar güz ősz toamnă φθινόπωρο 秋 가을 خريف michaelmas 後期`,
  10: 'ws wise wintersemester late ende fin',
};

const FILLER =
  /(?<!\p{L})(?:de|del|of|г|года|року)(?!\p{L})|(?:semest\p{L}+|trimester|term(?:in(?:en)?)?|quarter|session|season|dönemi)(?!\p{L})|年度?|[学學]期|[季天]|년|학기/giu;

const months = memo(
  () =>
    new Map(
      Object.entries(NAMES).flatMap(([month, names]) =>
        names.split(/\s+/).map((name) => [fold(name), +month] as const),
      ),
    ),
);

/** The year and month in which a season or term starts: Fall 2019 · WS 2019/20 · 2020年春 */
export function parseTerm(text: string): [year: string, month: number] | undefined {
  const [, before, year, secondYear, after] =
    /^(\D*)(\d{4}|(?<=[' ])\d\d)( ?[/-] ?\d{2,4})?(\D*)$/.exec(text) ?? [];
  if (!year) return;
  const words = `${before} ${after}`;
  const month = months('').get(fold(words)) ?? months('').get(fold(words.replace(FILLER, '')));
  // SS 20 and Mid 30 are more likely something else.
  if (
    !month ||
    (year.length === 2 && !secondYear && !/'|^(?:fall|spring|summer|winter|autumn)/i.test(before))
  )
    return;
  if (!secondYear) return [year, month];
  // In the academic year 2019/20, winter follows the autumn of 2019, and spring is in 2020.
  if (month === WINTER) return [year, DECEMBER];
  return [month < AUTUMN ? `${+year + 1}` : year, month];
}
