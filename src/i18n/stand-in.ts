import { standIns, Wording, type Message, type Params } from './wording.js';

/**
 * A message's English text, for a place that takes only a string and knows no locale. On the screen it is said
 * in the user's. Each one is kept for good, so `params` must not come from data.
 */
export function standIn(message: Message, params?: Params): string {
  const english = new Wording('en').say(message, params);
  standIns.set(english, [message, params]);
  return english;
}
