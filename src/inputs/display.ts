import { html, nothing } from 'lit';
import type { Source } from '../data/source.js';
import { listText } from '../i18n/list-messages.js';
import type { Row } from '../model/config.js';
import type { OptionList } from '../model/field-config.js';
import { subFieldsOf, type Field } from '../model/field.js';
import { hrefOf } from '../model/link.js';
import { findChoice, toChoices, type Choice } from '../model/options.js';
import { isEmpty, toArray, toText } from '../model/plain.js';
import { formatterFor, readBoolean } from '../model/values/types.js';
import { chunk } from '../ui/chunk.js';

/** How one field's values are shown. */
export interface Display {
  text(value: unknown): string;
  content(value: unknown, record: Row): unknown;
}

/** Who is looking at a value. */
export interface Viewer {
  /** Called when more is known, such as the name of a related record. */
  changed(): void;
  /** How many items of a value with several are named. */
  most: number;
  /** Given by code that has it at hand. A list fetches it only if it has such a field. */
  richDisplay?: (source: Source, field: Field, viewer: Viewer) => Display;
}

const richChunk = chunk(() => import('./rich-display.js'));

/** The display of a relation, a file or a list of rows. Until its code is here there is none. */
function richDisplayFor(source: Source, field: Field, viewer: Viewer): Display | undefined {
  const make = viewer.richDisplay ?? richChunk.module?.richDisplay;
  // If it never comes, keys and URLs are shown as they are.
  if (!make) richChunk.load().then(viewer.changed, () => undefined);
  return make?.(source, field, viewer);
}

const loadedChoices = new WeakMap<Source, Map<string, OptionList>>();

/** A field's choices. An `options` function that takes no record is called once; any other has none to give here. */
export function choicesOf(source: Source, field: Field): Choice[] | undefined {
  const { options, name } = field;
  if (typeof options !== 'function') return options && toChoices(options, field, source.examples.get(name));
  const loaded = loadedChoices.get(source) ?? new Map<string, OptionList>();
  const id = `${source.revision} ${name}`;
  if (!options.length && !loaded.has(id)) {
    loadedChoices.set(source, loaded.set(id, []));
    void (async (): Promise<void> => {
      try {
        const list = await options({}, { signal: new AbortController().signal, user: source.store.user });
        if (toChoices(list, field).length) loaded.set(id, list);
        source.redraw();
      } catch (error) {
        source.store.owner.emit('acp-error', {
          collection: source.collection.name,
          operation: 'options',
          error,
        });
      }
    })();
  }
  return toChoices(loaded.get(id) ?? [], field, source.examples.get(name));
}

export const noValue = html`<span class="none">—</span>`;

// A colour is the only thing that gets through: it is set as one declaration's value.
const badge = (text: string, color?: string): unknown =>
  html`<span
    class="badge"
    part="badge"
    .style=${color && CSS.supports('color', color) ? `--_color:${color}` : ''}
    >${text}</span
  >`;

export function displayFor(
  source: Source,
  field: Field,
  viewer: Viewer = { changed: source.redraw, most: 3 },
): Display {
  const choices = choicesOf(source, field);
  const isRich = !field.format && (field.type === 'relation' || field.type === 'file' || subFieldsOf(field));
  const rich = isRich ? richDisplayFor(source, field, viewer) : undefined;
  const { wording } = source;
  let format: ((value: unknown) => string) | undefined;
  let warned = false;

  // A function of the user's that throws costs its own cell's formatting, not the list.
  function guarded<T>(draw: () => T, value: unknown): T | string {
    try {
      return draw();
    } catch (error) {
      if (!warned)
        console.error(`acp-elements: Collection "${source.collection.name}", field "${field.name}":`, error);
      warned = true;
      return toText(value);
    }
  }

  function itemText(value: unknown): string {
    const choice = choices && findChoice(choices, value);
    if (choice) return wording.text(choice.label);
    const truth = field.type === 'bool' && !field.format ? readBoolean(value) : undefined;
    if (truth !== undefined) return wording.say(truth ? listText.yes : listText.no);
    return (format ??= formatterFor(field, wording))(value);
  }

  const badged = Boolean(choices) || (field.type === 'list' && !field.format && !isRich);
  const text = (value: unknown): string =>
    badged ? toArray(value).map(itemText).join(', ') : itemText(value);

  function body(value: unknown, record: Row): unknown {
    if (field.render) return field.render(value, record) ?? nothing;
    if (rich) return rich.content(value, record);
    if (isEmpty(value)) return noValue;
    if (!badged) return itemText(value);
    const badgeOf = (item: unknown): unknown =>
      badge(itemText(item), choices && findChoice(choices, item)?.color);
    return Array.isArray(value) ? value.map(badgeOf) : badgeOf(value);
  }

  function content(value: unknown, record: Row): unknown {
    const href = field.href && (field.render || !isEmpty(value)) && hrefOf(field, record);
    return href ? html`<a href=${href}>${body(value, record)}</a>` : body(value, record);
  }

  return {
    text: (value) => (isEmpty(value) ? '' : guarded(() => (rich?.text ?? text)(value), value)),
    content: (value, record) => guarded(() => content(value, record), value),
  };
}
