import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { cellsOf, type Row } from '../cells/parts.js';

/** Under zoom or a transform, pixels on screen are not CSS pixels. Reads layout. */
export function scaleOf(table: HTMLElement): number {
  const { width } = table.getBoundingClientRect();
  return Math.abs(width - table.offsetWidth) < 1 ? 1 : width / table.offsetWidth;
}

/**
 * With only some rows displayed, the columns would fit themselves to those. This holds them until its result is called.
 * With `allowsGive`, they make room for a column that has to grow, so that the table doesn't.
 */
export const holdWidths = (
  table: HTMLTableElement,
  headerRows: Row[],
  allowsGive = false,
): (() => void) => measureWidths(table, headerRows, allowsGive)();

/** Notes the present widths, and gives the function that holds them. */
export function measureWidths(
  table: HTMLTableElement,
  headerRows: Row[],
  allowsGive: boolean,
): () => () => void {
  const scale = scaleOf(table);
  const sized = [table, ...headerRows.flatMap(cellsOf)];
  const widths = sized.map((element) => `${element.getBoundingClientRect().width / scale}px`);
  return () => {
    const releases = sized.map((element, i) =>
      holdStyle(element, {
        boxSizing: 'border-box',
        width: widths[i],
        ...(!allowsGive && { minWidth: widths[i] }),
      }),
    );
    return () => releases.forEach((release) => release());
  };
}
