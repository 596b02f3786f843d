import { html } from 'lit';
import { describeWrongReply } from '../../data/wrong-reply.js';
import { replyText } from '../../i18n/reply-messages.js';
import type { Message, Wording } from '../../i18n/wording.js';
import { normalizeField } from '../../model/field.js';
import type { WidgetConfig } from '../../model/page-config.js';
import { isNil, isObject } from '../../model/plain.js';
import { isNumeric } from '../../model/values/numeric.js';
import { formatterFor } from '../../model/values/types.js';

type Template = (data: unknown, config: WidgetConfig, wording: Wording) => unknown;

function wrongData(got: unknown, { template }: WidgetConfig, wording: Wording, expected: Message): Error {
  const params = { template: String(template), expected: wording.say(expected) };
  return new Error(
    describeWrongReply(wording, { message: 'wrongWidgetData', operation: 'read', got, params }),
  );
}

const stat: Template = (data, config, wording) => {
  const value = isObject(data) ? data.value : data;
  if (value !== null && !isNumeric(value)) throw wrongData(data, config, wording, replyText.aNumber);
  const format = formatterFor(normalizeField('value', { type: 'number', format: config.format }), wording);
  return html`<p class="stat">${isNil(value) || Number.isNaN(value) ? '—' : format(value)}</p>`;
};

const text: Template = (data, config, wording) => {
  if (data !== null && typeof data !== 'string' && !isNumeric(data))
    throw wrongData(data, config, wording, replyText.aString);
  return html`<p class="text">${data}</p>`;
};

/** A widget's content. It throws, with a message for the user, on data that the template cannot show. */
export function drawWidget(data: unknown, config: WidgetConfig, wording: Wording): unknown {
  const { template } = config;
  return typeof template === 'function' ? template(data) : { stat, text }[template](data, config, wording);
}
