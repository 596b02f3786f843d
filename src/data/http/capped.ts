import { httpText } from '../../i18n/http-messages.js';
import { saidError } from '../../i18n/said-error.js';

/** A body's text. It stops reading, and throws an error with `tooLarge`, once there is more than `maxBytes`. */
export async function readCapped(response: Response, maxBytes: number): Promise<string> {
  const reader = response.body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    bytes += part.value.length;
    if (bytes > maxBytes) {
      // Not awaited: a copy of the response, made for a hook, holds it up.
      reader?.cancel().catch(() => undefined);
      throw saidError(httpText.httpTooLarge, { limit: maxBytes }, { tooLarge: true });
    }
    text += decoder.decode(part.value, { stream: true });
  }
  return text + decoder.decode();
}
