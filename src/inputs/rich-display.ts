import { html, nothing } from 'lit';
import { junctionOf, linksOf } from '../data/junction.js';
import { recordsOf, targetOf } from '../data/related.js';
import type { Source } from '../data/source.js';
import { relationText } from '../i18n/relation-messages.js';
import { labelOf } from '../model/collection.js';
import type { Key, Row } from '../model/config.js';
import type { Field } from '../model/field.js';
import { keyOf, keyText } from '../model/key.js';
import { safeUrl } from '../model/link.js';
import { isObject, toArray } from '../model/plain.js';
import { itemsOf, keyOfItem } from '../model/relation.js';
import { noValue, type Display, type Viewer } from './display.js';
import { describeFile } from './file-value.js';

export interface Named {
  name: string;
  record?: Row;
  /** Its name has not come, or its record is gone. */
  unknown?: boolean;
}

/** What to call one item of a relation. Until its record is read, or if it cannot be, that is its key. */
export function nameRelated(source: Source, field: Field, item: unknown, changed: () => void): Named {
  const target = targetOf(source, field);
  if (!target) return { name: keyText({ primaryKey: [] }, item as Key), unknown: true };
  const { collection } = target;
  if (field.embedded && isObject(item)) return { name: labelOf(collection, item), record: item };
  const key = keyOfItem(field, collection, item);
  const { value } = key !== undefined && target.can('view') ? recordsOf(target).lookup(key, changed) : {};
  if (value) return { name: labelOf(target.collection, value), record: value };
  const text = keyText(collection, key);
  return {
    name: value === null ? source.wording.say(relationText.missing, { key: text }) : text,
    unknown: true,
  };
}

function relationDisplay(source: Source, field: Field, { changed, most }: Viewer): Display {
  const { wording } = source;
  const target = targetOf(source, field);
  const name = (item: unknown): Named => nameRelated(source, field, item, changed);

  function link(item: unknown): unknown {
    const { name: text, record, unknown } = name(item);
    const href = target && record && !field.href && target.hrefOf(record);
    return href
      ? html`<a href=${href}>${text}</a>`
      : unknown
        ? html`<span class="none">${text}</span>`
        : text;
  }

  return {
    text: (value) =>
      itemsOf(value)
        .slice(0, most)
        .map((item) => name(item).name)
        .join(', '),
    content(value, record) {
      let items = itemsOf(value);
      const key = keyOf(source.collection, record);
      if (field.through && value === undefined && key !== undefined) {
        const links = linksOf(junctionOf(source, field)).lookup(key, changed);
        if (!links.value)
          return html`<span class="none"
            >${links.failed ? wording.say(relationText.unavailable) : '…'}</span
          >`;
        items = links.value;
      }
      if (!items.length) return noValue;
      const count = items.length - most;
      const rest =
        count > 0
          ? html` <span class="none">${wording.say(relationText.andMore, { count })}</span>`
          : nothing;
      return [items.slice(0, most).map((item, at) => [at ? ', ' : '', link(item)]), rest];
    },
  };
}

function fileView(value: unknown): unknown {
  const { name, url, preview } = describeFile(value);
  if (preview)
    return html`<img class="thumbnail" part="thumbnail" loading="lazy" src=${preview} alt=${name} />`;
  return safeUrl(url) ? html`<a href=${url} target="_blank" rel="noopener">${name}</a> ` : `${name} `;
}

/** How relations, files and lists of rows are shown. */
export function richDisplay(source: Source, field: Field, viewer: Viewer): Display {
  if (field.type === 'relation') return relationDisplay(source, field, viewer);
  const isFile = field.type === 'file';
  const text = (value: unknown): string =>
    isFile
      ? itemsOf(value)
          .map((item) => describeFile(item).name)
          .join(', ')
      : source.wording.say(relationText.rowCount, { count: toArray(value).length });
  return {
    text,
    content: (value) =>
      !itemsOf(value).length
        ? noValue
        : isFile
          ? itemsOf(value).slice(0, viewer.most).map(fileView)
          : text(value),
  };
}
