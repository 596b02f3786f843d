import { sayProblem } from '../../i18n/problem-messages.js';
import type { Wording } from '../../i18n/wording.js';
import { parseNumber } from '../../model/values/number-text.js';

/** Reads a page number that is more than the digits 0 to 9. Text that is none stays, with a message. */
export function readPage(input: HTMLInputElement, wording: Wording, go: (page: number) => void): void {
  if (!input.value.trim()) return;
  const { value, problem } = parseNumber(input.value, 'integer', wording.locale, 0);
  if (!problem) return go(Number(value));
  input.setCustomValidity(sayProblem(wording, problem));
  input.addEventListener('input', () => input.setCustomValidity(''), { once: true });
  // Reporting takes the focus, which must not hold back someone who is leaving.
  if (input.matches(':focus')) input.reportValidity();
}
