import { querySteps } from '../model/run-query.js';
import { pace } from './pace.js';
import type { Select } from './select.js';

/** Runs a query in slices, so that a million records do not freeze the page. */
export const runPaced: Select = async (records, query, collection, signal) => {
  const steps = querySteps(records, query, collection);
  const start = performance.now();
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    // Most queries are over at once, and need not wait for another task.
    if (performance.now() - start > 8) await pace(signal);
  }
};
