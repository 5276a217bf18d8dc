// How long the value reader takes over clean columns, in Node.
import { sortValues } from '../dist/esm/values.js';
import { OURS } from './libraries.mjs';
import { COLUMNS, tablePage } from './pages.mjs';
import { report } from './report.mjs';

const ROUNDS = 21;

export function measureReading(count) {
  const rows = [...tablePage(count, false).matchAll(/<tr><td>(.*)<\/td><\/tr>/g)].map(([, cells]) =>
    cells.split('</td><td>'),
  );
  const results = {};
  for (const [kind, column] of Object.entries(COLUMNS)) {
    results[`${kind} (ms)`] = Array.from({ length: ROUNDS }, () => {
      const began = performance.now();
      sortValues(rows, { by: column, language: 'en' });
      return performance.now() - began;
    });
  }
  report(`Reading and ordering ${count} clean cells, median of ${ROUNDS}`, { [OURS]: results });
}
