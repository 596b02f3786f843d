import { html, nothing, type TemplateResult } from 'lit';
import type { Source } from '../../data/source.js';
import { clockOf } from '../../data/value-context.js';
import { filterText } from '../../i18n/filter-messages.js';
import { inputStyles } from '../../inputs/inputs.styles.js';
import { richStyles } from '../../inputs/rich.styles.js';
import { fieldOf, fieldsOf } from '../../model/collection.js';
import { normalizeField, type Field } from '../../model/field.js';
import { own } from '../../model/plain.js';
import type { Condition, Operator, QueryFilter } from '../../model/query.js';
import { isDay } from '../../model/values/moment.js';
import { xIcon } from '../../ui/editing-icons.js';
import { overlayStyles } from '../../ui/overlay.styles.js';
import { togglePopup } from '../../ui/popup.js';
import { iconButton } from '../../ui/icon-button.js';
import { displayFor } from '../../inputs/display.js';
import type { View } from '../lazy-view.js';
import type { AcpCollection } from './collection.js';
import { FilterEditor } from './filter-editor.js';
import { toCondition, toRules, verbsFor, verbText, type CustomField, type Rule } from './filter-rule.js';
import { filterStyles } from './filter.styles.js';

interface Chip {
  field: Field;
  rule: Rule;
  operators: Operator[];
}

/** The collection's own filters, as fields that take one value. */
const customFields = ({ collection }: Source): CustomField[] =>
  (collection.filters ?? []).map((custom) => ({ ...normalizeField(custom.name, custom), custom: true }));

function withCondition(filter: QueryFilter, name: string, change: Condition): QueryFilter {
  const kept = Object.entries({ ...own(filter, name), ...change }).filter(([, value]) => value !== undefined);
  const entries = Object.entries({ ...filter, [name]: Object.fromEntries(kept) });
  return Object.fromEntries(entries.filter(([, condition]) => Object.keys(condition).length));
}

const without = (filter: QueryFilter, { field, operators }: Chip): QueryFilter =>
  withCondition(filter, field.name, Object.fromEntries(operators.map((operator) => [operator, undefined])));

/** A list's active filters as chips, and the editor that they and the Filter button open. */
export class FilterBar implements View {
  readonly styles = [overlayStyles, inputStyles, richStyles, filterStyles];
  #editor: FilterEditor | undefined;

  constructor(
    readonly host: AcpCollection,
    readonly setFilter: (filter: QueryFilter) => void,
  ) {
    host.addController({ hostUpdated: () => this.#editor?.popup.element.isConnected && this.#editor.sync() });
  }

  get #source(): Source {
    return this.host.source as Source;
  }

  edit(opener: HTMLElement, chip?: Chip): void {
    const source = this.#source;
    const fields = [
      ...customFields(source),
      ...fieldsOf(source.collection).filter(
        (field) => field.filterable && verbsFor(source.collection, field).length,
      ),
    ];
    const apply = (field: Field, rule: Rule): void => {
      const { filter } = this.host.query;
      const condition = toCondition(field, rule, clockOf(source, field));
      // Two lower or two upper bounds on a field would hide one another.
      const bounds = {
        ...('gte' in condition || 'gt' in condition ? { gt: undefined, gte: undefined } : {}),
        ...('lte' in condition || 'lt' in condition ? { lt: undefined, lte: undefined } : {}),
      };
      this.setFilter(
        withCondition(chip ? without(filter, chip) : filter, field.name, { ...bounds, ...condition }),
      );
    };
    const opened = togglePopup(opener, 'filter-editor', (popup) => {
      popup.element.role = 'dialog';
      this.#editor = new FilterEditor(
        source,
        fields.length ? fields : [(chip as Chip).field],
        popup,
        apply,
        chip,
      );
    });
    if (opened) this.#editor?.focus(Boolean(chip));
  }

  render(): TemplateResult {
    const source = this.#source;
    const { wording } = source;
    const chips = Object.entries(this.host.query.filter).flatMap(([name, condition]) => {
      const field =
        fieldOf(source.collection, name) ??
        customFields(source).find((custom) => custom.name === name) ??
        normalizeField(name, {});
      return toRules(field, condition, clockOf(source, field)).map(([rule, operators]) => ({
        field,
        rule,
        operators,
      }));
    });
    const clear = html`<li>
      <button class="quiet clear" @click=${() => this.#remove({})}>
        ${wording.say(filterText.clearFilters)}
      </button>
    </li>`;
    return html`<ul aria-label=${wording.say(filterText.activeFilters)}>
      ${chips.map((chip) => this.#chip(chip))}${chips.length > 1 ? clear : nothing}
    </ul>`;
  }

  #chip(chip: Chip): TemplateResult {
    const source = this.#source;
    const { wording } = source;
    const { field, rule } = chip;
    const texts = rule.values.map((value) => {
      const day = field.type === 'datetime' && isDay(value);
      return (
        displayFor(source, day ? { ...field, type: 'date', format: undefined } : field).text(value) ||
        String(value)
      );
    });
    const [from = '', to = ''] = texts;
    const value =
      rule.verb === 'between' ? wording.say(filterText.filterRange, { from, to }) : texts.join(', ');
    const label = wording.text(field.label);
    const verb = wording.say(verbText(field, rule.verb));
    const name = `${label} ${verb} ${value}`.trim();
    return html`<li class="chip" part="chip">
      <button
        aria-haspopup="dialog"
        @click=${(event: Event) => this.edit(event.currentTarget as HTMLElement, chip)}
      >
        <b>${label}</b> <span class="muted">${verb}</span> <b>${value}</b>
      </button>
      ${iconButton(xIcon, wording.say(filterText.removeFilter, { name }), () => this.#remove(without(this.host.query.filter, chip)))}
    </li>`;
  }

  #remove(remaining: QueryFilter): void {
    this.host.root.querySelector<HTMLElement>('.to-filter')?.focus();
    this.setFilter(remaining);
  }
}
