import { html, nothing, type TemplateResult } from 'lit';
import { columnChoiceOf, namedIn } from '../../../data/column-choice.js';
import {
  changeViews,
  chooseColumns,
  readView,
  savedViewsOf,
  type SavedView,
} from '../../../data/saved-views.js';
import type { Source } from '../../../data/source.js';
import { formText } from '../../../i18n/form-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import type { Preset } from '../../../model/list-config.js';
import { toJson } from '../../../model/plain.js';
import { encodeQuery } from '../../../model/query-url.js';
import { defaultQuery, type Query } from '../../../model/query.js';
import { bookmarkPlusIcon, xIcon } from '../../../ui/editing-icons.js';
import { icon } from '../../../ui/icons.js';
import { noticeView } from '../../../ui/states.js';
import { iconButton } from '../../../ui/icon-button.js';
import type { AcpCollection } from '../collection.js';

/** The collection's presets and the user's saved views, as tabs above the list. */
export class ViewTabs {
  /** The saved view that was opened last, and what it lacked. */
  #last: { name: string; query: string; missing: string[] } | undefined;

  constructor(readonly host: AcpCollection) {}

  get #source(): Source {
    return this.host.source as Source;
  }

  #text(query: Query): string {
    return encodeQuery(this.#source.collection, { ...query, start: 0 }).slice(1);
  }

  readonly saveCurrent = (): Promise<void> => this.host.attempt(() => this.#askAndSave());

  async #askAndSave(): Promise<void> {
    const { host } = this;
    const source = this.#source;
    const { wording } = source;
    const { askForFields } = await import('../../fields-dialog.js');
    const unused = (name: unknown): unknown =>
      !savedViewsOf(source).some((view) => view.name === name) || wording.say(toolText.viewTaken);
    await askForFields(host, {
      title: wording.say(toolText.saveView),
      confirm: wording.say(formText.save),
      fields: {
        name: {
          label: wording.say(toolText.viewName),
          required: true,
          max: 60,
          filter: (name) => String(name).trim(),
          validate: unused,
        },
      },
      submit: async (values) => {
        const view = {
          name: String(values.name),
          query: this.#text(host.query),
          columns: columnChoiceOf(source),
        };
        this.#last = { ...view, missing: [] };
        if (!changeViews(source, (views) => [...views, view]))
          throw new Error(wording.say(toolText.viewNotSaved));
        await host.toast({ message: wording.say(toolText.viewSaved, { name: view.name }) });
      },
    });
  }

  render(): TemplateResult {
    const { host } = this;
    const source = this.#source;
    const { wording, collection } = source;
    const now = this.#text(host.query);
    const last = this.#last?.query === now ? this.#last : undefined;
    const { limit } = host.query;
    const presets = [{ label: wording.say(toolText.allRecords) }, ...(collection.presets ?? [])].map(
      ({ label, filter, sort }: Preset) => {
        const query = defaultQuery(collection, { filter, sort: sort && [...sort], limit });
        const open = (): void => {
          this.#last = undefined;
          host.narrow(query);
        };
        return { name: wording.text(label), query, open, remove: undefined };
      },
    );
    const saved = savedViewsOf(source).map((view) => {
      const { query, missing } = readView(source, view);
      const open = (): void => {
        this.#last = { name: view.name, query: this.#text(query), missing };
        chooseColumns(source, namedIn(view.columns));
        host.narrow(query);
      };
      const inUse = this.#text(query) === now && toJson(view.columns) === toJson(columnChoiceOf(source));
      return { name: view.name, query, inUse, open, remove: (): void => this.#remove(view) };
    });
    const tabs = [...presets, ...saved];
    const current =
      saved.find(({ name }) => name === last?.name) ??
      saved.find(({ inUse }) => inUse) ??
      tabs.find(({ query }) => this.#text(query) === now);
    const tab = (one: (typeof tabs)[number]): TemplateResult =>
      html`<li>
        <button
          class="quiet"
          part="view"
          aria-current=${one === current ? 'true' : nothing}
          @click=${one.open}
        >
          ${one.name}
        </button>
        ${one === current && one.remove ? iconButton(xIcon, wording.say(toolText.removeView, { name: one.name }), one.remove) : nothing}
      </li>`;
    const save = html`<li>
      <button class="quiet" @click=${this.saveCurrent}>
        ${icon(bookmarkPlusIcon)}${wording.say(toolText.saveView)}
      </button>
    </li>`;
    const lacking =
      last?.missing.length &&
      wording.say(toolText.viewIncomplete, {
        name: last.name,
        fields: last.missing.map((name) => `“${name}”`).join(', '),
      });
    return html`<ul aria-label=${wording.say(toolText.views)}>
        ${tabs.map(tab)}${current ? nothing : save}
      </ul>
      ${lacking ? noticeView(lacking, nothing, 'status') : nothing}`;
  }

  #remove(view: SavedView): void {
    const source = this.#source;
    const { wording } = source;
    const undo = {
      label: wording.say(formText.undo),
      run: () => changeViews(source, (views) => [...views, view]),
    };
    this.host.root.querySelector<HTMLElement>('h1')?.focus();
    this.#last = undefined;
    changeViews(source, (views) => views.filter(({ name }) => name !== view.name));
    void this.host.toast({ message: wording.say(toolText.viewRemoved, { name: view.name }), action: undo });
  }
}
