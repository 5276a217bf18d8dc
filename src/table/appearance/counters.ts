import { holdStyle } from '../../toolkit/nodes/hold-style.js';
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

/** On screen, a section with this attribute counts on by `--ue-counters`. */
const COUNTS_ON = 'data-ue-counts';

/** Makes the numbers of a later page go on from those of the records before it. Returns the undo. */
export function continueCounters(
  first: Row,
  earlier: Row[],
  onServer = 0,
): (() => void) | undefined {
  const section = first.parentElement!;
  const increments = countersOf(first);
  if (!increments) return;
  const startsAfresh = windowOf(first).getComputedStyle(section).counterReset !== 'none';
  const { length } = startsAfresh
    ? earlier.filter((row) => row.parentElement === section)
    : earlier;
  const release = holdStyle(section, { '--ue-counters': increments(length + onServer) });
  section.setAttribute(COUNTS_ON, '');
  return () => {
    release();
    section.removeAttribute(COUNTS_ON);
  };
}
