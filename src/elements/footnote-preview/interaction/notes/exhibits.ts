// Tables, figures and appendices are numbered and linked to as notes are, but a reader wants to go to them.

// Model-translated.
const NAMES =
  `tables? tab figures? figs? plate chart exhibit box listing scheme algorithm equations? eqs? eqn theorem lemma
  appendix annex schedule chapter section sect tabelle abbildung abb anhang kapitel abschnitt tableau annexe chapitre
  tabla cuadro figura anexo apéndice tabella tabela appendice tabel figuur bijlage tabell figur bilaga rysunek rys
  таблица табл рисунок рис приложение 表 图 圖 図 附录 附錄 付録 표 그림 부록`.split(/\s+/);

const LABEL = new RegExp(
  `^[\\s[(]*(?:(?:see|supplementary)\\s+)?(?:${NAMES.join('|')})\\.?\\s*(?:[a-z]?\\.?\\p{N}{1,3}(?!\\p{N})|(?<=\\s)(?:[ivx]+|\\p{L})(?![\\p{L}'’])(?!\\.?,))`,
  'iu',
);

/** Whether a text starts as "Table 2", "Fig. S1" and "Appendix B" do. */
export const namesExhibit = (text: string): boolean => LABEL.test(text);
