import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { commandsPlugin } from './test/support/server/commands.mjs';
import { launchers } from './test/support/server/launchers.mjs';
import { pagesMiddleware, pagesPlugin } from './test/support/server/pages.mjs';
import { picturesMiddleware } from './test/support/server/pictures.mjs';
import { rowsMiddleware } from './test/support/server/rows.mjs';
import { totalsReporter } from './test/support/server/totals-reporter.mjs';
import { vendorPlugin } from './test/support/server/vendor.mjs';

const engines = (process.env.ENGINES ?? 'chromium').split(',');

export default {
  files: 'test/**/*.test.js',
  hostname: '127.0.0.1',
  nodeResolve: { exportConditions: ['production'] },
  browsers: await Promise.all(engines.map((engine) => launchers[engine]())),
  // Real input needs the one focused tab.
  concurrency: 1,
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 60_000,
  testsFinishTimeout: 600_000,
  testFramework: { config: { timeout: 30_000, grep: process.env.GREP } },
  testRunnerHtml: (framework) => `<!doctype html><html><head></head><body>
    <script type="module" src="/test/support/reportable-errors.js"></script>
    <script type="module" src="${framework}"></script></body></html>`,
  plugins: [
    vendorPlugin,
    esbuildPlugin({ ts: true, target: 'es2022' }),
    commandsPlugin,
    pagesPlugin,
  ],
  middleware: [pagesMiddleware, picturesMiddleware, rowsMiddleware],
  reporters: [defaultReporter({ reportTestProgress: !process.env.CI }), totalsReporter],
};
