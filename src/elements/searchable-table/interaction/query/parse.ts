// Cuts a query into its clauses. Nothing is an error: what is not understood is text to look for.

export type Operator = '<' | '<=' | '=' | '>=' | '>';

/** Text to find, in one column or in any. */
export interface TextClause {
  text: string;
  column?: number;
}

export interface Comparison {
  column: number;
  operator: Operator;
  operand: string;
}

export interface Query {
  texts: TextClause[];
  comparisons: Comparison[];
}

export interface Vocabulary {
  /** The column that has this name, if any. */
  columnNamed(name: string): number | undefined;
  /** Whether a column's values can be compared with this one. */
  canCompare(column: number, operand: string): boolean;
}

const OPERATORS: Record<string, Operator> = { '≤': '<=', '≥': '>=' };
const NAME_AND_SIGN = /^([^:<>=≤≥]{1,60}?) ?(: ?(?=[<>=≤≥]))?(<=|>=|[:<>=≤≥]) ?/;
/** A quoted phrase, whose closing quote may not be typed yet, or a word. */
const TERM = /^(?:["“„«]([^"“”»]+)(?:["“”»]|$)|([^ ]+)) ?/;
const MAX_OPERAND_WORDS = 6;
const MAX_LENGTH = 1000;

function takeTerm(text: string): [term: string, rest: string] {
  const [taken = '', phrase, word = ''] = TERM.exec(text) ?? [];
  return [phrase?.trim() ?? word, text.slice(taken.length)];
}

/** Takes the longest run of words that is a value of the column's kind: "1 GB", "March 2020". */
function takeOperand(
  text: string,
  isValue: (operand: string) => boolean,
): [operand: string, rest: string] | undefined {
  const [term, rest] = takeTerm(text);
  if (/^["“„«]/.test(text)) return isValue(term) ? [term, rest] : undefined;
  const words = text.split(' ');
  for (let count = Math.min(words.length, MAX_OPERAND_WORDS); count > 0; count--) {
    const operand = words.slice(0, count).join(' ');
    if (isValue(operand)) return [operand, words.slice(count).join(' ')];
  }
}

/** Takes a clause that names a column off the front of `text`, and gives the rest. */
function takeColumnClause(
  text: string,
  query: Query,
  { columnNamed, canCompare }: Vocabulary,
): string | undefined {
  const [taken, name, , sign] = NAME_AND_SIGN.exec(text) ?? [];
  const column = taken && columnNamed(name.replace(/["“”„«»]/g, ''));
  if (typeof column !== 'number') return;
  const after = text.slice(taken!.length);
  // The value has yet to be typed.
  if (!after) return '';
  const compared =
    sign === ':' ? undefined : takeOperand(after, (operand) => canCompare(column, operand));
  if (compared) {
    query.comparisons.push({ column, operator: OPERATORS[sign] ?? sign, operand: compared[0] });
    return compared[1];
  }
  if (sign !== ':' && sign !== '=') return;
  const [term, rest] = takeTerm(after);
  query.texts.push({ text: term, column });
  return rest;
}

export function parseQuery(typed: string, vocabulary: Vocabulary): Query {
  const query: Query = { texts: [], comparisons: [] };
  // An input method may give the full-width forms of the signs.
  let text = typed
    .slice(0, MAX_LENGTH)
    .replace(/[：＜＞＝＂]/g, (sign) => sign.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();
  while (text) {
    const afterClause = takeColumnClause(text, query, vocabulary);
    const [term, rest] = takeTerm(text);
    if (afterClause === undefined && term) query.texts.push({ text: term });
    text = afterClause ?? rest;
  }
  return query;
}
