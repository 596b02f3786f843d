import { html, nothing } from 'lit';
import { replyText } from '../../i18n/reply-messages.js';
import { widgetText } from '../../i18n/widget-messages.js';
import { isObject, toArray } from '../../model/plain.js';
import { numberFormat } from '../../model/values/intl.js';
import { isNumeric } from '../../model/values/numeric.js';
import { arrowDownRightIcon, arrowUpRightIcon } from '../../ui/editing-icons.js';
import { icon } from '../../ui/icons.js';
import { valueFormat, wrongData, type Template, type TemplateView } from './data.js';

export const toNumber = (value: unknown): number | null =>
  isNumeric(value) && isFinite(Number(value)) ? Number(value) : null;

function changeView(value: number | null, previous: number | null, view: TemplateView): unknown {
  if (value === null || previous === null) return nothing;
  const { wording } = view;
  const direction = Math.sign(value - previous);
  // No percentage says how much more than nothing something is.
  const percent = previous
    ? numberFormat(wording.locale, {
        style: 'percent',
        signDisplay: 'exceptZero',
        maximumFractionDigits: 1,
      }).format((value - previous) / Math.abs(previous))
    : '';
  return html`<p class="change">
    <b class=${['down', '', 'up'][direction + 1] ?? ''}
      >${direction ? icon(direction > 0 ? arrowUpRightIcon : arrowDownRightIcon) : nothing}${percent}</b
    >
    ${wording.say(widgetText.changeFrom, { value: valueFormat(view)(previous) })}
  </p>`;
}

function sparkline(series: (number | null)[], view: TemplateView): unknown {
  const known = series.filter((value) => value !== null);
  if (!known.length) return nothing;
  const low = known.reduce((a, b) => Math.min(a, b));
  const range = known.reduce((a, b) => Math.max(a, b)) - low;
  // A gap ends a line; "h0" makes a lone point show as a dot.
  const path = series.map((value, at) => {
    const point = `${series.length > 1 ? (at * 100) / (series.length - 1) : 50} ${range ? 100 - (((value ?? 0) - low) * 100) / range : 50}`;
    return value === null ? '' : typeof series[at - 1] === 'number' ? `L${point}` : `M${point}h0`;
  });
  const format = valueFormat(view);
  const label = view.wording.say(widgetText.trend, { first: format(known[0]), last: format(known.at(-1)) });
  return html`<svg
    class="sparkline"
    viewBox="0 0 100 100"
    preserveAspectRatio="none"
    role="img"
    aria-label=${label}
  >
    <path d=${path.join('')} />
  </svg>`;
}

export const stat: Template = (data, view) => {
  const { value, previous, series } = isObject(data)
    ? data
    : { value: data, previous: undefined, series: undefined };
  if (value !== null && !isNumeric(value)) throw wrongData(data, view, replyText.aNumber);
  const text = valueFormat(view)(value);
  return html`<p class="stat" .style=${`--_length:${text.length}`}>${text}</p>
    ${changeView(toNumber(value), toNumber(previous), view)}${sparkline(toArray(series).map(toNumber), view)}`;
};
