import { windowOf } from '../../toolkit/nodes/tree.js';
import { cellsOf, type Row } from '../cells/parts.js';

/**
 * A row that isn't displayed adds nothing to a CSS counter. This gives the `counter-increment` that
 * stands in for any number of rows like the sample, or nothing if they count nothing.
 */
export function countersOf(sample: Row): ((rowCount: number) => string) | undefined {
  const steps = new Map<string, number>();
  for (const element of [sample, ...cellsOf(sample)]) {
    for (const pseudo of [undefined, '::before', '::after']) {
      const { counterIncrement } = windowOf(sample).getComputedStyle(element, pseudo);
      for (const [, name, step] of counterIncrement.matchAll(/(\S+) (-?\d+)/g)) {
        steps.set(name, (steps.get(name) ?? 0) + Number(step));
      }
    }
  }
  if (steps.size === 0) return;
  return (rowCount) => [...steps].map(([name, step]) => `${name} ${step * rowCount}`).join(' ');
}
