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

/** A note's number or letter after a placeholder: N/A (3) */
const NOTE_MARK = / ?[([](?:\p{L}+\.? )?\w{1,2}[)\]]$/u;

export function isMissing(marked: string): boolean {
  if (/^[1-9]/.test(marked)) return false;
  // Alone, (3) is an accountant's negative, and $(3) or -(3) is one too.
  const text = /^(?:\p{L}|[-.?]+ ).*[)\]]$/u.test(marked) ? marked.replace(NOTE_MARK, '') : marked;
  if (text.length > 20 || /[1-9]/.test(text)) return false;
  const word = fold(text);
  return SIGNS.test(text) || WORDS.has(word) || (INITIALS.test(word) && /\p{L}[./]/u.test(text));
}

/** Placeholders that are ordinary text among other short codes, such as NA for Namibia. */
export const isMissingUnlessCode = (text: string): boolean =>
  /^(?:NA|na|NAN|nil|Nil|NIL)$/.test(text);

const POINTER =
  /^\(?(?:(?:see|siehe|voir|ver|véase|vedi|zie|se|patrz|viz|см|див)\.? |(?:(?:foot)?note|anm|anmerkung|fu(?:ß|ss)note|nota|noot|przypis|прим|примечание)\.? ?\w{1,2}\)?$|[注註※주] ?\d)|^\[\w{1,2}\]$/iu;
const DENIAL =
  /^(?:no|not|keine?|ohne|nicht|sans|pas de|non|sin|sem|senza|geen|ingen|brak|bez|нет|без)(?: [\p{L}\p{M}]+){1,2}$/iu;

/** Whether a cell may only point at a note or say that there is nothing: "see note 3", "No time". */
export const isPlaceholder = (text: string): boolean =>
  !/^\d/.test(text) && (POINTER.test(text) || DENIAL.test(text));

/** Texts that stand for no value only where the other cells are values. */
export const isMissingAmongValues = (text: string): boolean =>
  /^(?:n[acdrs]|nan|nil|x|×|\*+)(?: ?\(\w{1,2}\))?$/i.test(text) || isPlaceholder(text);
