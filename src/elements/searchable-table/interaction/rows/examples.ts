import type { SearchIndex } from './search-index.js';

const SHORT_WORD = /^[\p{L}\p{M}]{2,12}$/u;
const MAX_COLUMNS = 8;

/** Up to two queries that show what can be typed, made of this table's own columns and cells. */
export function examplesFor(index: SearchIndex): string[] {
  const columns = index.columns
    .slice(0, MAX_COLUMNS)
    .filter(
      ({ index: column, name }) => index.isSearchable(column) && /^[^:<>=]{1,16}$/.test(name),
    );
  const samples = columns.map(({ index: column, name }) => {
    const values = index.valuesOf(column);
    return {
      name: name.toLocaleLowerCase(index.language),
      kind: values.sampledKind,
      texts: values.sample(24).filter(Boolean),
    };
  });
  // A column of categories makes the best example.
  const [named] = samples
    .filter(({ kind, texts }) => kind === 'text' && new Set(texts).size > 1)
    .sort((a, b) => new Set(a.texts).size - new Set(b.texts).size)
    .flatMap(({ name, texts }) => {
      const word = texts
        .flatMap((text) => text.split(/[ ,]/))
        .find((each) => SHORT_WORD.test(each));
      return word ? `${name}:${word}` : [];
    });
  const measured = samples.filter(({ kind }) =>
    /number|unit|currency|percent|date|duration/.test(kind),
  );
  const compared = measured.flatMap(({ name, texts }) => {
    const value = texts
      .slice(texts.length >> 1)
      .find((text) => text.length <= 18 && /\d/.test(text));
    return value ? `${name} > ${value}` : [];
  });
  // The first column's numbers are often only those of the rows.
  return [named, compared[samples[0] === measured[0] ? 1 : 0] ?? compared[0]].filter(Boolean);
}
