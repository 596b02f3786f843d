import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import type { Source } from '../../../data/source.js';
import { exportText } from '../../../i18n/export-messages.js';
import type { Message } from '../../../i18n/wording.js';
import type { Field } from '../../../model/field.js';
import type { FileChoice } from '../../../transfer/write/write-records.js';

export interface ExportChoice extends FileChoice {
  which: 'selected' | 'matching';
  fields: readonly string[];
}

export interface ExportOffer {
  /** In the order of the file. */
  fields: readonly Field[];
  sets: { which: ExportChoice['which']; name: Message; count: number | undefined }[];
}

/** The dialog's questions. */
export function choicesView(
  { wording, keyless }: Source,
  offer: ExportOffer,
  choice: ExportChoice,
  change: (part: Partial<ExportChoice>) => void,
): TemplateResult {
  const radios = <Name extends 'which' | 'format' | 'relations'>(
    name: Name,
    legend: Message,
    options: [ExportChoice[Name], string][],
  ): TemplateResult =>
    html`<fieldset>
      <legend>${wording.say(legend)}</legend>
      ${options.map(
        ([value, text]) =>
          html`<label
            ><input
              type="radio"
              name="export-${name}"
              .checked=${live(choice[name] === value)}
              @change=${() => change({ [name]: value })}
            />${text}</label
          >`,
      )}
    </fieldset>`;
  const isChosen = ({ name }: Field): boolean => choice.fields.includes(name);
  const choose = (test: (field: Field) => boolean): void =>
    change({ fields: offer.fields.filter(test).map(({ name }) => name) });
  const all = offer.fields.every(isChosen);
  const none = !choice.fields.length;
  const lacksKey = !keyless && offer.fields.some((field) => field.primary && !isChosen(field));
  const hint = none ? exportText.exportNoColumns : lacksKey && exportText.exportNoKey;
  const column = (field: Field): TemplateResult =>
    html`<label
      ><input
        type="checkbox"
        .checked=${live(isChosen(field))}
        @change=${() => choose((one) => isChosen(one) !== (one === field))}
      />${wording.text(field.label)}</label
    >`;
  const sets = offer.sets.map(({ which, name, count }): [typeof which, string] => [
    which,
    count === undefined
      ? wording.say(name)
      : wording.say(exportText.exportCounted, { name: wording.say(name), count }),
  ]);
  return html`${radios('which', exportText.exportWhich, sets)}
    ${radios('format', exportText.exportFormat, [
      ['csv', 'CSV'],
      ['xlsx', 'Excel (XLSX)'],
      ['json', 'JSON'],
    ])}
    <fieldset>
      <legend>${wording.say(exportText.exportColumns)}</legend>
      <label
        ><input
          type="checkbox"
          .checked=${live(all)}
          .indeterminate=${live(!all && !none)}
          @change=${() => choose(() => !all)}
        />${wording.say(exportText.exportEveryColumn)}</label
      >
      <div class="export-columns">${offer.fields.map(column)}</div>
      <p class="export-hint muted" aria-live="polite">${hint ? wording.say(hint) : nothing}</p>
    </fieldset>
    ${
      offer.fields.some((field) => field.type === 'relation' && isChosen(field))
        ? radios('relations', exportText.exportRelations, [
            ['keys', wording.say(exportText.exportKeys)],
            ['names', wording.say(exportText.exportNames)],
          ])
        : nothing
    }`;
}
