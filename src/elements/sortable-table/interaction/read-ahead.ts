// Reads a table's columns while the visitor pauses, so that the first click finds them ready.
import type { Header } from '../../../table/header/header.js';
import type { RowModel } from '../../../table/rows/row-model.js';
import type { Columns } from '../../../table/structure/columns.js';
import type { TableReader } from '../../../table/structure/reader.js';

/** Ranking a longer column is one task that could hold up a key. */
const MAX_RECORDS = 20_000;
/** Further columns would cost more memory than their chance of a click is worth. */
const MAX_COLUMNS = 8;
const CELLS_AT_ONCE = 1000;
/** A browser grants this much idle time only while it has no frame to draw. */
const QUIET_MS = 30;
const PAUSE_MS = 50;

/** Each step is short. The steps end if the table changes. */
function* readingSteps(reader: TableReader, columns: Columns, header: Header): Generator<void> {
  const structure = reader.structure(header);
  const { body, records } = structure;
  if (records.length > MAX_RECORDS) return;
  for (const { index } of header.columns.slice(0, MAX_COLUMNS)) {
    for (let y = 0; y < records.length; y += CELLS_AT_ONCE) {
      for (const { rows } of records.slice(y, y + CELLS_AT_ONCE)) body.textAt(rows[0], index);
      yield;
      if (!reader.holds(structure)) return;
    }
    columns.read(header, index);
    yield;
    if (!reader.holds(structure)) return;
  }
}

/** Takes steps while the page is quiet, for as long as `step` says that more are left. */
function runWhenQuiet(step: () => boolean | undefined): void {
  const run = (deadline?: IdleDeadline): void => {
    const end = performance.now() + (deadline ? deadline.timeRemaining() - QUIET_MS : 10);
    while (performance.now() < end) if (!step()) return;
    runWhenQuiet(step);
  };
  if (typeof requestIdleCallback === 'function') requestIdleCallback(run);
  else setTimeout(() => run(), PAUSE_MS);
}

export function readColumnsAhead(model: RowModel, columns: Columns, signal: AbortSignal): void {
  const steps = readingSteps(model.reader, columns, model.header!);
  runWhenQuiet(() => {
    if (signal.aborted) return false;
    model.flush();
    return model.header && model.write(() => !steps.next().done);
  });
}
