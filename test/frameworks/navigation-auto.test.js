import { describeNavigation, PLAIN } from './navigation.js';

describeNavigation(
  'auto.js',
  '<script src="/dist/browser/auto.js" data-scope="main"></script>',
  PLAIN,
);
