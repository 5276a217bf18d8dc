import type { Reason, Verdict } from './verdict.js';

/** A verdict, with its reason in words. */
export interface Explanation extends Verdict {
  message: string;
}

const MESSAGES: Record<Reason, string> = {
  'asked-for': 'It is wrapped directly, or has a sorter’s class or attributes.',
  records: 'It holds records under column labels.',
  'out-of-scope': 'No element serves it: it is outside the scope, or is being edited.',
  'switched-off': 'Its role, a class or an attribute switches sorting off.',
  'other-sorter': 'Another script already sorts it.',
  'server-sorts': 'Its headers are links by which the server sorts it.',
  'past-limit': 'It is too big to read safely.',
  'no-header': 'It has no header row.',
  'few-rows': 'It has fewer than two records.',
  'no-labels': 'Nothing sets its first row apart as labels.',
  layout: 'It lays out a page or a box.',
  navigation: 'It is made of links, or is part of the navigation.',
  form: 'It lays out a form.',
  facts: 'Each row is a different property, so a column has nothing to compare.',
  calendar: 'It is a calendar.',
  code: 'It shows lines of code.',
};

export const explanationOf = (verdict: Verdict): Explanation => ({
  ...verdict,
  message: MESSAGES[verdict.reason],
});
