const ROW_NUMBERS = '[data-row-numbers]:not([data-row-numbers=false i])';

/** Markup that steers sorting: ours first, then what other sorters taught authors to write. */
export const CONVENTIONS = {
  /** Attributes that hold a cell's value. */
  values: [
    'data-sort-value',
    'data-sort',
    'data-order',
    'data-text',
    'data-value',
    'sorttable_customkey',
  ],
  /** Tables that are meant to be sorted. */
  sortable:
    '[data-sortable],[data-sortlist],[data-sort-name],.sortable,.sortableTable,.tablesorter,.table-sort,.dataTable,figure.sortable>table',
  /** Our attributes on a table's rows and cells, and the other sorters' that ask for a first order. */
  steered:
    '[data-sort-value],[data-sort-type],[data-sort-order],[data-sort-initial],[data-sort-pin],[data-sort-child],[data-row-numbers],[data-sort-default],.onload-sort',
  /** Headers whose column counts the rows. */
  rowNumbers: ROW_NUMBERS,
  /** Headers, or whole tables, that don't sort. */
  off: [
    ROW_NUMBERS,
    '[data-sort-type=none i],.unsortable,.no-sort,.sorttable_nosort,.sorter-false,.disable-sort',
    '[data-sorter=false i],[data-sortable=false i],[data-orderable=false i],[data-ordering=false i]',
    '[data-sort-method=none i],[data-dt-order~=disable i],[class*="sorter: false"],[class*="sorter:false"]',
    // A block editor puts a table's classes on the figure or the group around it.
    ':is(figure,div):is(.no-sort,.unsortable) table',
  ].join(),
  /** Sections whose rows stay as they are. */
  fixedSection: '.tablesorter-infoOnly,.tablesorter-no-sort,.avoid-sort',
  /** Rows, by what they do. A later entry overrides an earlier one. */
  rows: {
    fixed: '.static,.no-sort,.unsortable,[data-sort-method=none i]',
    top: '.sorttop,[data-sort-pin=top i]',
    bottom: '.sortbottom,[data-sort-pin=bottom i]',
    child: '.expand-child,.tablesorter-childRow,[data-sort-child]:not([data-sort-child=false])',
    data: '[data-sort-pin=none i]',
  },
};
