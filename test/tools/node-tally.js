/** A node:test reporter that writes `{ passed, failed, skipped }` as JSON. */
export default async function* tally(events) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for await (const { type, data } of events) {
    if (type !== 'test:pass' && type !== 'test:fail') continue;
    if (data.skip || data.todo) counts.skipped++;
    else if (type === 'test:fail')
      counts.failed += data.details.error.failureType === 'subtestsFailed' ? 0 : 1;
    // Node reports a file that declares no test as a test that passed.
    else if (data.name === data.file) {
      console.error(`${data.file} has no tests.`);
      counts.failed++;
    } else if (data.details.type !== 'suite') counts.passed++;
  }
  yield JSON.stringify(counts);
}
