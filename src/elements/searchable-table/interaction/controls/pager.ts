// The controls below the table.
import { node, type Content, type Drawing } from '../../../../base/element/draw.js';
import { pageNumbers } from './page-numbers.js';
import { button, type ControlProps } from './props.js';

export function pager({
  result,
  counts: { count },
  served,
  actions,
  message,
  format,
}: ControlProps): Content {
  const { page, pageCount, pageSize } = result;
  if (pageCount === 1) return;
  const step = (part: 'previous' | 'next', sign: string, to: number): Drawing =>
    button(
      part,
      [
        node('span', { class: 'sign', 'aria-hidden': 'true' }, sign),
        node('span', { class: 'word' }, message(part)),
      ],
      () => actions.turn(to),
      // A disabled button would lose the focus.
      { 'aria-label': message(part), 'aria-disabled': (to < 1 || to > pageCount) && 'true' },
    );
  const numbered = (to: number): Drawing =>
    button(to === page ? 'page current' : 'page', format(to), () => actions.turn(to), {
      'aria-label': message('page', { number: format(to) }),
      'aria-current': to === page && 'page',
    });
  // While a server's page is on its way, this is still true of the rows on show.
  const earlier = served?.earlier ?? (page - 1) * pageSize;
  const range = count !== undefined && {
    first: format(earlier + 1),
    last: format(Math.min(earlier + pageSize, count)),
    count: format(count),
  };
  return node(
    'div',
    { part: 'pager', role: 'group', 'aria-label': message('pages') },
    step('previous', '‹', page - 1),
    node(
      'span',
      { class: 'numbers' },
      pageNumbers(page, pageCount).map((to) =>
        to ? numbered(to) : node('span', { part: 'ellipsis', 'aria-hidden': 'true' }, '…'),
      ),
    ),
    step('next', '›', page + 1),
    range && node('p', { part: 'range' }, message('rowRange', range)),
  );
}
