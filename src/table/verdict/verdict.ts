import type { Header } from '../header/header.js';
import { hasLabels } from './labels.js';
import { isCalendar, isCode, isFacts, isForm, isLayout, isNavigation } from './lookalikes.js';
import { sampleOf, type Sample } from './sample.js';

export type Reason =
  | 'asked-for'
  | 'records'
  | 'out-of-scope'
  | 'switched-off'
  | 'other-sorter'
  | 'server-sorts'
  | 'past-limit'
  | 'no-header'
  | 'few-rows'
  | 'no-labels'
  | 'layout'
  | 'navigation'
  | 'form'
  | 'facts'
  | 'calendar'
  | 'code';

/** Whether a table is taken for data, and why. */
export interface Verdict {
  isData: boolean;
  reason: Reason;
}

export const verdictFor = (reason: Reason): Verdict => ({
  isData: reason === 'asked-for' || reason === 'records',
  reason,
});

/** The first objection that holds is the reason. */
const OBJECTIONS: [Reason, (sample: Sample) => boolean][] = [
  ['few-rows', ({ labels, records }) => labels.length === 0 || records.length < 2],
  ['calendar', isCalendar],
  ['navigation', isNavigation],
  ['form', isForm],
  ['code', isCode],
  ['layout', isLayout],
  ['facts', isFacts],
  ['no-labels', (sample) => !hasLabels(sample)],
];

/** Whether a table that nobody asked us to sort holds records under column labels. */
export function judge(table: HTMLTableElement, header: Header): Verdict {
  const sample = sampleOf(table, header);
  return verdictFor(OBJECTIONS.find(([, holds]) => holds(sample))?.[0] ?? 'records');
}
