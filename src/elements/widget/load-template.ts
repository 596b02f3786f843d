import type { AcpElement } from '../element.js';
import type { WidgetConfig } from '../../model/page-config.js';
import type { Template } from './data.js';
import { plainTemplates } from './templates.js';

export const isChart = (template: unknown): boolean => /^(line|area|bar|donut)$/.test(String(template));

/** The user's own element, which gets the data as its `data` property. */
function elementTemplate(tag: string): Template {
  const element = document.createElement(tag);
  return (data) => Object.assign(element, { data });
}

/** Makes its content again only for new data, so that a selection or the focus in it stays. */
function remembering(draw: (data: unknown) => Node): Template {
  let last: { data: unknown; content: Node } | undefined;
  return (data) => (last = last && last.data === data ? last : { data, content: draw(data) }).content;
}

/** What draws a `template`, with whatever code and markup that takes. */
export async function loadTemplate(
  host: AcpElement,
  template: WidgetConfig['template'],
  signal: AbortSignal,
): Promise<Template> {
  // The newest function is the one called.
  if (typeof template === 'function') return (data, { config }) => (config.template as typeof template)(data);
  const plain = plainTemplates.get(template);
  if (plain) return plain;
  if (isChart(template)) return (await import('./charts/chart.js')).chart;
  if (/^[a-z][a-z\d]*-[a-z\d-]*$/.test(template)) return elementTemplate(template);
  const { loadMarkup, fillMarkup } = await import('./markup.js');
  const markup = await loadMarkup(host, template, host.wording, signal);
  return remembering((data) => fillMarkup(markup, data));
}
