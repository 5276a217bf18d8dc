import { cellsOf } from '../../../table/cells/parts.js';
import { adoptStyles } from '../../../toolkit/nodes/adopt-styles.js';
import { rootOf, windowOf } from '../../../toolkit/nodes/tree.js';
import type { Folding } from './query/fold.js';
import type { Needle, RecordBlock, SearchIndex } from './rows/search-index.js';
import { shownPieces, textOfPiece } from './rows/shown-text.js';
import { matchStyles } from './styles.js';

const NAME = 'searchable-table';
const MAX_RECORDS = 300;

/** Where a character of a cell's folded text came from. */
interface Source {
  node?: Text;
  start: number;
  end: number;
}

function foldWithSources(cell: Element, folding: Folding): [folded: string, sources: Source[]] {
  let folded = '';
  const sources: Source[] = [];
  for (const piece of shownPieces(cell)) {
    const node = typeof piece === 'string' ? undefined : piece;
    for (const { 0: written, index } of textOfPiece(piece).matchAll(
      /\s+|.[\p{M}\uff9e\uff9f]*/gu,
    )) {
      const space = folded.endsWith(' ') ? '' : ' ';
      const letters = written.trim() ? folding.text(written) : space;
      folded += letters;
      while (sources.length < folded.length)
        sources.push({ node, start: index, end: index + written.length });
    }
  }
  return [folded, sources];
}

function rangesIn(cell: Element, needles: Needle[], folding: Folding): StaticRange[] {
  const rough = folding.text(cell.textContent!.replace(/\s+/g, ' '));
  if (!cell.firstElementChild && !needles.some(({ pattern }) => pattern.test(rough))) return [];
  const [folded, sources] = foldWithSources(cell, folding);
  return needles.flatMap(({ pattern }) =>
    [...folded.matchAll(new RegExp(pattern, 'g'))].flatMap(({ 0: { length }, index }) => {
      const [first, last] = [sources[index], sources[index + length - 1]];
      if (length === 0 || !first.node || !last.node) return [];
      // Unlike a Range, this kind survives its row being moved.
      return new (windowOf(cell).StaticRange)({
        startContainer: first.node,
        startOffset: first.start,
        endContainer: last.node,
        endOffset: last.end,
      });
    }),
  );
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
  const ranges = shown.slice(0, MAX_RECORDS).flatMap(({ rows: [lead, ...details] }) => {
    const inColumns = index.columns.flatMap(({ index: x, isSearchable }) => {
      const cell = isSearchable && index.structure.body.cellAt(lead, x);
      return cell
        ? rangesIn(
            cell,
            needles.filter(({ column = x }) => column === x),
            index.folding,
          )
        : [];
    });
    const general = needles.filter(({ column }) => column === undefined);
    return [
      ...inColumns,
      ...details.flatMap(cellsOf).flatMap((cell) => rangesIn(cell, general, index.folding)),
    ];
  });
  if (!CSS.highlights.has(NAME)) CSS.highlights.set(NAME, new Highlight());
  const shared = CSS.highlights.get(NAME)!;
  for (const range of ranges) shared.add(range);
  const withdraw = adoptStyles(rootOf(table), matchStyles);
  return () => {
    withdraw();
    for (const range of ranges) shared.delete(range);
    if (shared.size === 0) CSS.highlights.delete(NAME);
  };
}
