// Ends a jest run by naming the tests that were skipped, then one line with the counts.
export default class SummaryReporter {
  #error;

  onRunComplete(_contexts, results) {
    const skipped = results.testResults
      .flatMap((file) => file.testResults)
      .filter((test) => test.status === 'pending' && test.fullName.includes('[needs '))
      .map((test) => test.fullName);
    const lines = skipped.map((name) => `Skipped: ${name}`);

    // CI installs both programs, so a skip there means that the install went wrong.
    const unexpected = process.env.CI
      ? skipped.filter((name) => /\[needs [^\]]*(Chromium|Redis)/.test(name)).length
      : 0;
    if (unexpected > 0) {
      this.#error = new Error('Tests that need Chromium or Redis may not be skipped in CI.');
      lines.push(this.#error.message);
    }

    const failed = results.numFailedTests + results.numRuntimeErrorTestSuites + unexpected;
    const others = results.numPendingTests - unexpected;
    lines.push(
      `${results.numPassedTests} passed, ${failed} failed${others > 0 ? `, ${others} skipped` : ''}`,
    );
    process.once('exit', () => console.log(`\n${lines.join('\n')}`));
  }

  getLastError() {
    return this.#error;
  }
}
