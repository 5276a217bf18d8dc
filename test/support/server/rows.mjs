// A page of a table of 60 grants, at /rows. A query of "slow", "signin" or "broken" changes the answer.
import { setTimeout } from 'node:timers/promises';

const GRANTS = Array.from({ length: 60 }, (_, i) => ({
  Name: `${i % 3 ? 'Ash' : 'Oak'} ${i + 1}`,
  Ward: i < 50 ? 'Abbey' : 'Castle',
  Amount: ((i * 7) % 60) + 1,
}));

function matching(parameters) {
  const query = (parameters.get('g.search') ?? '').replace('slow', '').trim().toLowerCase();
  const wards = parameters.getAll('g.Ward');
  const [from, to] = (parameters.get('g.Amount') ?? '..').split('..');
  const [, minus, name] = /^(-?)(.*)/.exec(parameters.get('g.sort') ?? '');
  const rows = GRANTS.filter(
    ({ Name, Ward, Amount }) =>
      Name.toLowerCase().includes(query) &&
      (wards.length === 0 || wards.includes(Ward)) &&
      Amount >= (from || 0) &&
      Amount <= (to || Infinity),
  );
  // Names sort as plain text, which our own sorter would not do.
  if (name) rows.sort((a, b) => (a[name] < b[name] ? -1 : 1) * (minus ? -1 : 1));
  return rows;
}

export async function rowsMiddleware(context, next) {
  if (context.path !== '/rows') return next();
  const parameters = new URLSearchParams(context.querystring);
  const query = parameters.get('g.search') ?? '';
  if (query.includes('slow')) await setTimeout(700);
  context.type = 'html';
  context.body = '<form>Sign in</form>';
  if (query === 'broken') context.status = 500;
  if (query === 'signin') return;
  const rows = matching(parameters);
  const size = Number(parameters.get('g.page-size') ?? 5);
  const first = (Number(parameters.get('g.page') ?? 1) - 1) * size;
  const cells = ({ Name, Ward, Amount }) =>
    `<tr><td>${Name}<td>${Ward}<td>${Amount}<td><input type="checkbox" aria-label="Pick" id="pick-${Amount}"><a href="#notes">Notes</a><td>`;
  const counts = parameters.has('uncounted') ? '' : `data-count="${rows.length}" data-total="60"`;
  context.body = `<!doctype html><html lang="en"><script src="/dist/browser/unobtrusive.js"></script>
    <searchable-table remote page-size="5" ${parameters.get('options') ?? ''}><sortable-table><table id="g" ${counts}>
    <thead><tr><th>Name<th data-values='["Abbey","Castle"]'>Ward<th><a href="?g.sort=Amount">Amount</a><th data-sortable="false">Pick<th data-row-numbers>No.
    <tbody>${rows
      .slice(first, first + size)
      .map(cells)
      .join('')}
    <tfoot><tr><td>Total<td><td>${rows.reduce((sum, { Amount }) => sum + Amount, 0)}<td><td></table></sortable-table>
    <noscript><a href="?g.page=2">Next</a></noscript></searchable-table>`;
}
