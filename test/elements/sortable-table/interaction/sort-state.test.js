import { expect } from '@open-wc/testing';
import { next } from '../../../../src/elements/sortable-table/interaction/sort-state.ts';
import { fc, forAll } from '../../../support/property.js';

const UP = [{ column: 1, direction: 'ascending' }];
const DOWN = [{ column: 0, direction: 'descending' }];
const START = { sortedBy: 'author', order: [], stated: [], last: [] };
const header = (stated) => ({ type: 'header', stated, follow: (order) => order });
const edit = (hasNewRows, isTyping) => ({ type: 'edited', hasNewRows, isTyping });
const after = (...events) =>
  events.reduce(({ state }, event) => next(state, event), { state: START });

describe('the state of a sort', () => {
  it('goes back to the order that the author stated on a reset', () => {
    const { state, rows } = after(
      header(DOWN),
      { type: 'chosen', order: UP },
      { type: 'chosen', order: [] },
    );
    expect([state.sortedBy, state.order, state.last, rows]).to.eql(['author', DOWN, [], 'restore']);
  });

  it('sorts again after an edit, unless the visitor is typing and no row is new', () => {
    const asked = [edit(false, false), edit(false, true), edit(true, true)].map(
      (event) => after({ type: 'chosen', order: UP }, event).rows,
    );
    expect(asked).to.eql(['sort', undefined, 'sort']);
  });

  it('keeps our order when aria-sort goes, and gives way when it changes', () => {
    const sorted = [header(DOWN), { type: 'chosen', order: UP }];
    expect(after(...sorted, header([])).state.order).to.eql(UP);
    expect(after(...sorted, header(UP))).to.include({ rows: 'accept' });
  });

  it('moves no row unasked once a handler does the sorting', () => {
    const events = fc.array(
      fc.constantFrom(
        header(UP),
        header([]),
        edit(true, false),
        { type: 'switched-off' },
        { type: 'shown', order: DOWN },
      ),
    );
    forAll(events, (some) => {
      const { state, rows } = after({ type: 'cancelled' }, ...some);
      return state.sortedBy === 'other' && rows !== 'sort' && rows !== 'restore';
    });
  });
});
