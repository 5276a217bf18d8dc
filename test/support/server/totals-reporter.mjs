const testsIn = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsIn)] : []);

/** Ends the run with one plain line of totals. */
export const totalsReporter = {
  stop({ sessions }) {
    const tests = sessions.flatMap(({ testResults }) => testsIn(testResults));
    const skipped = tests.filter((test) => test.skipped).length;
    const passed = tests.filter((test) => test.passed).length;
    const broken = sessions.filter(({ errors }) => errors.length).length;
    console.log(
      `${passed} passed, ${tests.filter((test) => test.error).length + broken} failed, ${skipped} skipped`,
    );
  },
};
