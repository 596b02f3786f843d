import DOMPurify, { type Config } from 'dompurify';
import { widgetText } from '../../i18n/widget-messages.js';
import type { Wording } from '../../i18n/wording.js';
import type { Row } from '../../model/config.js';
import { normalizeField } from '../../model/field.js';
import { hrefOf, safeUrl } from '../../model/link.js';
import { valueAt } from '../../model/path.js';
import { toArray, toText } from '../../model/plain.js';

type Policy = Config['TRUSTED_TYPES_POLICY'];
type PolicyMaker = { createPolicy(name: string, rules: object): Policy };

let policy: Policy;

/** Removes scripts, handlers, frames, forms, style sheets and unsafe URLs. */
function sanitize(markup: string | Node): DocumentFragment {
  // DOMPurify parses through this policy, and only what it has cleaned reaches the page.
  policy ??= (globalThis as { trustedTypes?: PolicyMaker }).trustedTypes?.createPolicy('acp-template', {
    createHTML: (text: string) => text,
    createScriptURL: () => '',
  });
  return DOMPurify.sanitize(markup, {
    RETURN_DOM_FRAGMENT: true,
    TRUSTED_TYPES_POLICY: policy,
    FORBID_TAGS: ['form', 'style', 'template'],
    ALLOWED_URI_REGEXP: /^(?:(?:https?|mailto|tel):|[^a-z]|[a-z\d+.-]+(?:[^a-z\d+.:-]|$))/i,
  }) as DocumentFragment;
}

/** A `<template>` in the widget's own document or shadow root, or in one around it. */
function inlineTemplate(host: Element, id: string, wording: Wording): Node {
  for (
    let root: Node | undefined = host.getRootNode();
    root;
    root = (root as Partial<ShadowRoot>).host?.getRootNode()
  ) {
    const template = (root as Document).getElementById(id);
    if (!(template instanceof HTMLTemplateElement)) continue;
    // Its own document is inert: no picture loads there, and no script runs.
    const holder = template.content.ownerDocument.createElement('div');
    holder.append(template.content.cloneNode(true));
    return holder;
  }
  throw new Error(wording.say(widgetText.noTemplate, { id }));
}

/** The cleaned markup of `'#id'`, or of a path on this origin. */
export async function loadMarkup(
  host: Element,
  template: string,
  wording: Wording,
  signal: AbortSignal,
): Promise<DocumentFragment> {
  if (template.startsWith('#')) return sanitize(inlineTemplate(host, template.slice(1), wording));
  const url = new URL(template, document.baseURI);
  if (url.origin !== location.origin)
    throw new Error(wording.say(widgetText.foreignTemplate, { url: template }));
  const response = await fetch(url, { signal, mode: 'same-origin' });
  if (!response.ok)
    throw new Error(wording.say(widgetText.templateFailed, { url: template, status: `${response.status}` }));
  return sanitize(await response.text());
}

/** Fills an element and all within it. A path is looked up in the nearest item that has it; `.` is that item. */
function fill(element: HTMLElement, scopes: unknown[]): void {
  const read = (path: string): unknown =>
    path && path !== '.'
      ? scopes.map((scope) => valueAt(scope, path)).find((value) => value !== undefined)
      : scopes[0];
  const { each, bind, href } = element.dataset;
  if (each !== undefined) {
    delete element.dataset.each;
    const copies = toArray(read(each)).map((item) => {
      const copy = element.cloneNode(true) as HTMLElement;
      fill(copy, [item, ...scopes]);
      return copy;
    });
    return element.replaceWith(...copies);
  }
  if (href !== undefined) {
    const url = href.includes('{')
      ? hrefOf(normalizeField('', { href }), Object.assign({}, ...scopes.toReversed()) as Row)
      : safeUrl(read(href));
    if (url && element.localName === 'a') element.setAttribute('href', url);
    else element.removeAttribute('href');
  }
  if (bind === undefined) for (const child of [...element.children]) fill(child as HTMLElement, scopes);
  else element.textContent = toText(read(bind));
}

export function fillMarkup(markup: DocumentFragment, data: unknown): HTMLElement {
  const holder = document.createElement('div');
  holder.append(document.importNode(markup, true));
  fill(holder, [data]);
  return holder;
}
