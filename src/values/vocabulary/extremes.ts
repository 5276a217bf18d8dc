// Words that stand for nothing at all, or for no limit, among figures. Intl has none. Model-translated.
import { isFree } from '../free.js';
import { anyOf } from './phrases.js';

const NIL = `nil, zero, nought, néant, zéro, cero, nulo, nihil, nul, noll, ноль, нуль, sıfır, nol, صفر, शून्य, ゼロ, 零`;

/** Among prices, these say that there is nothing to pay. Among other figures they may mean "not known". */
const NOTHING_TO_PAY = `none, included, incl., inc., complimentary, waived, exempt, foc, f.o.c., no fees, admission free, entry free,
  keine, inklusive, inkl., umsonst, gebührenfrei, beitragsfrei, eintritt frei, freier eintritt, aucun, aucune, inclus, incluse,
  compris, offert, offerte, sans frais, entrée libre, accès libre, entrée gratuite, incluido, incluida, exento, sin coste,
  sin costo, sin cargo, entrada libre, entrada gratuita, incluído, incluso, isento, sem custo, entrada livre, entrada franca,
  compreso, esente, omaggio, ingresso libero, ingresso gratuito, geen, inbegrepen, kosteloos, vrije toegang, w cenie, bez opłat,
  wstęp wolny, nieodpłatnie, ingår, fri entré, avgiftsfri, avgiftsfritt, включено, без оплаты, вход свободный,
  безоплатно, вхід вільний, dahil, bedava, termasuk, bebas biaya, đã bao gồm, بدون رسوم, なし, 不要, 無償, 无, 無, 없음, 면제`;

const UNLIMITED = `unlimited, no limit, uncapped, ∞, unbegrenzt, unbeschränkt, illimité, illimitée, illimités, illimitées,
  ilimitado, ilimitada, ilimitados, ilimitadas, sin límite, sem limite, illimitato, illimitata, illimitati, illimitate,
  onbeperkt, bez limitu, nielimitowany, nielimitowane, obegränsad, obegränsat, безлимит, безлимитный, без ограничений, безліміт,
  без обмежень, sınırsız, tanpa batas, tak terbatas, không giới hạn, غير محدود, असीमित, 無制限, 无限, 無限, 不限, 무제한`;

const wholly = (list: string): RegExp => new RegExp(`^${anyOf(list)}\\.?(?: ?\\(.*\\))?$`, 'iu');

const [nil, nothingToPay, unlimited] = [NIL, NOTHING_TO_PAY, UNLIMITED].map(wholly);
const anyWord = wholly([NIL, NOTHING_TO_PAY, UNLIMITED].join(', '));

const AMOUNTS = /^(?:number|currency|percent|unit|duration)$/;

/** Whether a text may be such a word, and so says nothing about its column's kind. */
export const mayBeExtreme = (text: string): boolean =>
  isFree(text) || (!/^[^(]*\d/.test(text) && anyWord.test(text));

/** The number that a word stands for in a column of this measure, if it does. */
export function extremeOf(text: string, measure: string): number | undefined {
  if (!AMOUNTS.test(measure)) return;
  if (unlimited.test(text)) return Infinity;
  const isZero =
    nil.test(text) ||
    (isFree(text) && /currency|number|percent/.test(measure)) ||
    (measure === 'currency' && nothingToPay.test(text));
  return isZero ? 0 : undefined;
}
