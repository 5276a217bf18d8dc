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
  /** Headers, or whole tables, that don't sort. */
  off: '[data-sort-type=none i],.unsortable,.no-sort,.sorttable_nosort,.sorter-false,[data-sorter=false i],[data-sortable=false i],[data-orderable=false i],[data-sort-method=none i]',
  /** Rows, by what they do. A later entry overrides an earlier one. */
  rows: {
    fixed: '.static,.no-sort,.unsortable,[data-sort-method=none i]',
    top: '.sorttop,[data-sort-pin=top i]',
    bottom: '.sortbottom,[data-sort-pin=bottom i]',
    child: '.expand-child,.tablesorter-childRow,[data-sort-child]:not([data-sort-child=false])',
    data: '[data-sort-pin=none i]',
  },
};
