import { OURS } from './libraries.mjs';

export const median = (values) => values?.toSorted((a, b) => a - b)[values.length >> 1];
const round = (value) => value.toFixed(value < 10 ? 1 : 0);

/** Prints a Markdown table of medians. The last column is the best peer's figure over ours. */
export function report(title, results) {
  const names = Object.keys(results);
  const line = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  line(['', ...names, 'best peer ÷ ours']);
  line(Array(names.length + 2).fill('---'));

  for (const metric of Object.keys(results[OURS]).filter((name) => name.includes('('))) {
    const cells = names.map((name) => {
      const { [metric]: values, limit, wrong } = results[name];
      if (!values) return limit ? `over ${limit[0]} s` : '–';
      return (
        round(median(values)) + (wrong?.includes(metric.split(':')[0]) ? ' (wrong order)' : '')
      );
    });
    const [ours, ...peers] = names.map((name) => median(results[name][metric]) ?? Infinity);
    const ratio = Math.min(...peers) / ours;
    line([metric, ...cells, Number.isFinite(ratio) ? ratio.toFixed(2) : '–']);
  }
}
