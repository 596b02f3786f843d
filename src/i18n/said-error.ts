import { Wording, type Message, type Params } from './wording.js';

/** An error from code that knows no locale. Its `message` is English; on the screen it is said in the user's. */
export const saidError = <Extra extends object>(
  message: Message,
  params?: Params,
  extra?: Extra,
): Error & Extra =>
  Object.assign(new Error(new Wording('en').say(message, params)), extra, { said: [message, params] });
