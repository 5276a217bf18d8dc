// Each sorter with its default settings, and paging off. `start` runs in the page.
export const OURS = 'unobtrusive-elements';

const jquery = '/node_modules/jquery/dist/jquery.min.js';

export const sorters = {
  [OURS]: { late: ['/dist/browser/sortable-table.js'], start: () => {} },
  tablesort: {
    early: ['tablesort.min.js', 'sorts/tablesort.number.min.js', 'sorts/tablesort.date.min.js'].map(
      (file) => `/node_modules/tablesort/dist/${file}`,
    ),
    start: () => void new window.Tablesort(document.querySelector('table')),
  },
  'sortable-tablesort': {
    late: ['/node_modules/sortable-tablesort/dist/sortable.min.js'],
    start: () => {},
  },
  tablesorter: {
    early: [jquery, '/node_modules/tablesorter/dist/js/jquery.tablesorter.min.js'],
    start: () => void window.jQuery('table').tablesorter(),
  },
  DataTables: {
    early: [jquery, '/node_modules/datatables.net/js/dataTables.min.js'],
    start: () => void new window.DataTable('table', { paging: false }),
  },
};

export const tooltips = {
  [OURS]: { late: ['/dist/browser/has-tooltip.js'], start: () => {} },
  'tippy.js': {
    early: [
      '/node_modules/@popperjs/core/dist/umd/popper.min.js',
      '/node_modules/tippy.js/dist/tippy-bundle.umd.min.js',
    ],
    start: () => void window.tippy('abbr', { content: (abbr) => abbr.title }),
  },
};

// Each with pages of 25 rows, and otherwise its default settings.
export const searchers = {
  [OURS]: { late: ['/dist/browser/unobtrusive.js'], start: () => {} },
  DataTables: {
    early: sorters.DataTables.early,
    start: () => void new window.DataTable('table', { pageLength: 25 }),
  },
  'simple-datatables': {
    early: ['/node_modules/simple-datatables/dist/umd/simple-datatables.js'],
    start: () => void new window.simpleDatatables.DataTable('table', { perPage: 25 }),
  },
};

// The same, with a list of checkboxes for the column Team.
export const filterers = {
  [OURS]: searchers[OURS],
  DataTables: {
    early: [
      ...sorters.DataTables.early,
      '/node_modules/datatables.net-columncontrol/js/dataTables.columnControl.min.js',
    ],
    start: () =>
      void new window.DataTable('table', {
        pageLength: 25,
        columnDefs: [{ targets: 5, columnControl: [['searchList']] }],
      }),
  },
};
