import { holdStyle } from '../../toolkit/nodes/hold-style.js';
import { mark } from '../../base/marks.js';
import type { Header } from '../../table/header.js';

const RECORD = 'data-ue-sticky';

/** Keeps the header in view until the returned function is called. */
export function stickHeader(table: HTMLTableElement, { rows, columns }: Header): () => void {
  const first = rows.findIndex((row) => columns.some(({ cell }) => cell.parentNode === row));
  // A thead sticks as one box. Header rows in the body stick one below another.
  const parts: HTMLElement[] =
    rows.at(-1)!.parentNode === table.tHead ? [table.tHead!] : rows.slice(first);
  let releases: (() => void)[] = [];
  const release = (): void => releases.forEach((undo) => undo());
  const observer = new ResizeObserver(() => {
    release();
    let top = 0;
    releases = parts.map((part) => {
      const undo = holdStyle(part, { '--ue-above': `${top}px` });
      top += part.offsetHeight;
      return undo;
    });
  });

  for (const part of parts) {
    mark(part, RECORD, {});
    if (parts[1]) observer.observe(part);
  }
  return () => {
    observer.disconnect();
    release();
    for (const part of parts) mark(part, RECORD);
  };
}
