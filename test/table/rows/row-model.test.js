import { expect } from '@open-wc/testing';
import { RowModel } from '../../../src/table/rows/row-model.ts';
import { afterTest, pause } from '../../support/page.js';
import { row, sortable } from '../../support/tables.js';

const first = (count, records) => ({
  shown: records.slice(0, count),
  hidden: new Map(records.slice(count).map(({ rows }) => [rows[0], 'page'])),
});

describe('a second element on a sortable table', () => {
  async function join() {
    const $ = await sortable();
    let count;
    const pick = (wanted = count) => model.show(first((count = wanted), model.rows().records));
    const client = { host: $.root, isAtWork: () => true, changed() {}, rowsChanged: pick };
    $('table').setAttribute('data-ue-search', '');
    const model = RowModel.join($('table'), client);
    afterTest(() => model.leave(client));
    const shown = () =>
      $('tbody')
        .innerText.match(/[A-Z]\w+/g)
        .join(' ');
    return { $, model, shown, pick };
  }

  it('picks its rows from the sorted order, also after a change', async () => {
    const { $, model, shown, pick } = await join();
    pick(2);
    expect(shown()).to.equal('Birch Cedar');
    await $.element.sort('Height');
    expect(shown()).to.equal('Ash Birch');
    $('tbody').insertAdjacentHTML('beforeend', row('Elm|1'));
    await pause();
    expect(shown()).to.equal('Elm Ash');
    model.show();
    expect(shown()).to.equal('Elm Ash Birch Cedar');
  });

  it('keeps its choice when the sorter goes', async () => {
    const { $, pick } = await join();
    pick(1);
    await $.element.sort('Height');
    $.element.replaceWith(...$.element.childNodes);
    await pause();
    expect($.all('tbody tr:not([data-ue-out])').map((tr) => tr.textContent)).to.eql(['Birch20']);
  });
});
