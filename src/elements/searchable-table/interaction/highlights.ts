import { cellsOf } from '../../../table/cells/parts.js';
import { searchedPieces } from '../../../table/structure/shown-text.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { css } from '../../../toolkit/nodes/css.js';
import { rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import type { Folding } from './query/fold.js';
import { GAP, joined, masked } from './query/joined.js';
import type { Needle } from './query/matcher.js';
import type { RecordBlock } from './rows/record.js';
import type { SearchIndex } from './rows/search-index.js';

const NAME = 'searchable-table';
const MAX_RECORDS = 300;

/** Any `::highlight` rule makes every element slower to style, so it is there only while there are matches. */
const matchStyles = css`
  ::highlight(searchable-table) {
    color: var(--searchable-table-match-color, #000);
    background-color: var(--searchable-table-match-background, #ffe066);
  }
`;

/** Returns the undo. */
export const adoptMatchStyles = (table: Element): (() => void) =>
  adoptStyles(rootOf(table), matchStyles);

/** Where a character of a cell's folded text came from. */
interface Source {
  node?: Text;
  start: number;
  end: number;
}

function foldWithSources(cell: Element, folding: Folding): [folded: string, sources: Source[]] {
  let folded = '';
  const sources: Source[] = [];
  for (const { text, node } of searchedPieces(cell)) {
    for (const { 0: written, index } of text.matchAll(/\s+|.[\p{M}\uff9e\uff9f]*/gu)) {
      const space = folded.endsWith(' ') ? '' : ' ';
      const letters = written.trim() ? folding.text(written) : space;
      folded += letters;
      while (sources.length < folded.length)
        sources.push({ node, start: index, end: index + written.length });
    }
  }
  return [folded, sources];
}

/** The places where a pattern is found in a text. A match in the joined form also covers the signs that were left out. */
function matchesIn(
  folded: string,
  pattern: RegExp,
  language: string,
): [first: number, last: number][] {
  const mask = masked(folded, language);
  const places = [...Array(mask.length).keys()].filter((i) => mask[i] !== GAP);
  const find = (text: string): [number, number][] =>
    [...text.matchAll(new RegExp(pattern, `g${pattern.flags}`))]
      .filter(([match]) => match)
      .map(({ 0: { length }, index }) => [index, index + length - 1]);
  const plain = find(folded);
  const compact =
    mask === folded
      ? []
      : find(mask.replaceAll(GAP, '')).map(([first, last]): [number, number] => [
          places[first],
          places[last],
        ]);
  return [...plain, ...compact.filter(([first]) => !plain.some(([other]) => other === first))];
}

/** `isValue` says whether the cell as a whole is what a needle looks for. */
function rangesIn(
  cell: Element,
  needles: Needle[],
  { folding, language }: SearchIndex,
  isValue?: (needle: Needle) => unknown,
): StaticRange[] {
  const rough = folding.text(cell.textContent!.replace(/\s+/g, ' '));
  const both = `${rough}\n${joined(rough, language)}`;
  if (
    !cell.firstElementChild &&
    !needles.some((needle) => needle.pattern.test(both) || isValue?.(needle))
  )
    return [];
  const [folded, sources] = foldWithSources(cell, folding);
  return needles.flatMap((needle) => {
    const found = matchesIn(folded, needle.pattern, language);
    if (!found[0] && isValue?.(needle))
      found.push([folded.search(/\S/), folded.trimEnd().length - 1]);
    return found.flatMap(([from, to]) => {
      // Raised text and a field's value have no node to mark.
      const marked = sources.slice(from, to + 1).filter(({ node }) => node);
      const [first, last] = [marked[0], marked.at(-1)];
      if (!first?.node || !last?.node) return [];
      // Unlike a Range, this kind survives its row being moved.
      return new (windowOf(cell).StaticRange)({
        startContainer: first.node,
        startOffset: first.start,
        endContainer: last.node,
        endOffset: last.end,
      });
    });
  });
}

/** Marks the matches in the first records on show, where the browser can do that without any node. Returns the undo. */
export function highlight(
  table: Element,
  index: SearchIndex,
  shown: RecordBlock[],
  needles: Needle[],
): (() => void) | undefined {
  const { CSS, Highlight } = windowOf(table);
  if (!CSS.highlights || needles.length === 0) return;
  const general = needles.filter(({ column }) => column === undefined);
  const records = shown.slice(0, MAX_RECORDS);
  const others = new Set(
    records.flatMap((record) => [...record.rows.slice(1), ...index.contents.headingsOver(record)]),
  );
  const ranges = [
    ...records.flatMap((record) =>
      index.columns.flatMap(({ index: x }) => {
        const cell = index.isSearchable(x) && index.structure.body.cellAt(record.rows[0], x);
        const own = needles.filter(({ column = x }) => column === x);
        return cell ? rangesIn(cell, own, index, ({ isValueOf }) => isValueOf?.(record, x)) : [];
      }),
    ),
    ...[...others].flatMap(cellsOf).flatMap((cell) => rangesIn(cell, general, index)),
  ];
  if (ranges.length === 0) return;
  if (!CSS.highlights.has(NAME)) CSS.highlights.set(NAME, new Highlight());
  const shared = CSS.highlights.get(NAME)!;
  for (const range of ranges) shared.add(range);
  const withdraw = adoptMatchStyles(table);
  return () => {
    withdraw();
    for (const range of ranges) shared.delete(range);
    if (shared.size === 0) CSS.highlights.delete(NAME);
  };
}
