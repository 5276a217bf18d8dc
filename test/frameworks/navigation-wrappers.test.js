import { describeNavigation, PLAIN } from './navigation.js';

describeNavigation(
  'wrappers',
  '<script src="/dist/browser/unobtrusive.js"></script>',
  `<sortable-table><has-tooltip><offsite-links>${PLAIN}</offsite-links></has-tooltip></sortable-table>`,
);
