// The words that join a query's terms: English ones everywhere, and those of the table's language.

const OWN_WORDS: Record<string, [or: string, and: string]> = {
  ar: ['أو', 'و'],
  de: ['oder', 'und'],
  es: ['o', 'y'],
  fr: ['ou', 'et'],
  hi: ['या', 'और'],
  id: ['atau', 'dan'],
  it: ['o', 'e'],
  nl: ['of', 'en'],
  pl: ['lub', 'oraz'],
  pt: ['ou', 'e'],
  ru: ['или', 'и'],
  sv: ['eller', 'och'],
  tr: ['veya', 've'],
  uk: ['або', 'і'],
  vi: ['hoặc', 'và'],
};

export function connectiveOf(word: string, language = ''): 'or' | 'and' | undefined {
  const lower = word.toLowerCase();
  if (lower === 'or' || lower === 'and') return lower;
  // A capital may be a name or a grade: Frankfurt Oder, vitamina E.
  const [or, and] = OWN_WORDS[language.split('-')[0]] ?? [];
  return word === or ? 'or' : word === and ? 'and' : undefined;
}
