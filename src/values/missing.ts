import { fold } from './normalize.js';

// Blank, dashes, dots, an accountant's `$ -`, and a spreadsheet's error codes.
const SIGNS =
  /^(?:[-.?_/:·•ー─ ]*|\p{Sc} ?-+|-+ ?\p{Sc}|#(?:N\/A|NV|[\p{L}/0]+[!?])|NaT|<NA>|NaN|nan)$/u;

// Intl has no words for "unknown".
const WORDS = new Set(
  `none null undefined unknown tbd tba tbc nodata notavailable notapplicable unavailable
  unbekannt keine keineangabe entfallt inconnu inconnue aucun nondisponible desconocido sindatos
  nodisponible desconhecido semdados sconosciuto nondisponibile onbekend okand ukjent ukendt
  brak brakdanych neznamy bilinmiyor нет нетданных неизвестно невідомо
  不明 なし 該当なし 未定 未知 无 無 暂无 不详 不詳 없음 미정 미상 غيرمتوفر غيرمعروف لايوجد`
    .split(/\s+/)
    .map(fold),
);

// With punctuation these are placeholders (n/a, k. A., s/d); without, they may be codes (ND, SD).
const INITIALS = /^(?:n[acdrsv]|k[a]|s[do]|nvt|nb|bd|iu|нд)$/;

export function isMissing(text: string): boolean {
  if (text.length > 20 || /[1-9]/.test(text)) return false;
  const word = fold(text);
  return SIGNS.test(text) || WORDS.has(word) || (INITIALS.test(word) && /\p{L}[./]/u.test(text));
}

/** Placeholders that are ordinary text among other short codes, such as NA for Namibia. */
export const isMissingUnlessCode = (text: string): boolean =>
  /^(?:NA|na|NAN|nil|Nil|NIL)$/.test(text);

/** Marks that stand for no value only where the other cells are values. */
export const isMissingAmongValues = (text: string): boolean =>
  /^(?:n[acdrs]|nan|nil|x|×|\*+)$/i.test(text);
