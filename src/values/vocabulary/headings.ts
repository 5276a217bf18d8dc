// What a header's words say about figures that could be read in two ways. Model-translated.

// Neither a conversion, nor the Spanish for an investment, nor a university.
const VERSION =
  /(?<!con|kon|di|in|uni)vers(?:i[oó]n(?:s|e[ns]?|i)?|ão|ões|ies?|i)(?!\p{L})|^(?:ver\.?|releases?|firmware)$|wersj|верси|версі|sürüm|phiên bản|バージョン|版本|버전|संस्करण|إصدار/iu;

/** A document's parts are numbered as versions are. */
const SECTION =
  /^(?:§|(?:sub)?section|clause|paragraph|chapter|agenda item|abschnitt|kapitel|chapitre|sección|apartado|capítulo|seção|sezione|capitolo|paragraaf|hoofdstuk|rozdział|avsnitt|раздел|розділ|пункт|madde)(?: n[or]\.?| number)?$/iu;

const BIRTH =
  /birth|\bborn\b|\bd\.?o\.?b\b|geb(?:urt|oren|oorte|\.)|naissance|^née?(?:\(e\))?(?: le)?$|nacimiento|nascimento|nascita|^nat[oa] il|urodz|född|födelse|рожден|народжен|doğum|lahir|(?:ngày|năm) sinh|生年|誕生|出生|生日|생년|생일|출생|जन्म|الميلاد|الولادة/iu;

/** Whether 3.10 comes after 3.9 under this header. */
export const namesVersions = (label = ''): boolean => VERSION.test(label) || SECTION.test(label);

/** Whether the dates under this header are all in the past. */
export const namesBirths = (label = ''): boolean => BIRTH.test(label);

const DATE = /(?<!\p{L})(?:dates?|datum|fecha|data|tarih|tanggal|ngày|дата)(?!\p{L})/iu;
const TIME =
  /(?<!\p{L})(?:times?|starts?|hours|uhrzeit|zeit|heures?|horaires?|horas?|horario|orario|tijd|tid|godzina|время|час|saat|waktu|jam)(?!\p{L})/iu;

/** Whether 2.9.25 is a date under this header. */
export const namesDates = (label = ''): boolean => DATE.test(label) && !namesVersions(label);

/** Whether 9.30 may be a time of day under this header. */
export const namesTimes = (label = ''): boolean => TIME.test(label);
