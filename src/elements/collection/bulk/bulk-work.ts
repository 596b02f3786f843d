import { deleteAll, updateAll, type Job } from '../../../data/bulk.js';
import { failuresIn } from '../../../data/many-reply.js';
import { resolveSelection, type Target } from '../../../data/selection.js';
import type { Source } from '../../../data/source.js';
import { write } from '../../../data/write.js';
import { formText } from '../../../i18n/form-messages.js';
import { toolText } from '../../../i18n/tool-messages.js';
import type { Row } from '../../../model/config.js';
import type { FieldConfig } from '../../../model/field-config.js';
import type { Field } from '../../../model/field.js';
import type { Action } from '../../../model/form-config.js';
import { fullFilter } from '../../../model/full-filter.js';
import { valueAt } from '../../../model/path.js';
import { toArray } from '../../../model/plain.js';
import { ask } from '../../../ui/dialog.js';
import { withProgress, type Progress } from '../../../ui/progress-dialog.js';
import { askForFields } from '../../fields-dialog.js';
import type { AcpCollection } from '../collection.js';
import { bulkFields } from './bulk-fields.js';
import { reportUnfinished } from './bulk-report.js';
import { clearedValue } from './cleared-value.js';

const CHOSEN = ':fields';

/** One piece of work on the selected records: it finds them, asks, shows progress, and reports. */
export class BulkWork {
  readonly source: Source;

  constructor(readonly host: AcpCollection) {
    this.source = host.source as Source;
  }

  async delete(): Promise<void> {
    const { wording } = this.source;
    const targets = await this.#find();
    const question = targets && {
      title: wording.say(toolText.bulkDeleteTitle, this.#count(targets)),
      body: wording.say(toolText.bulkDeleteBody),
      confirm: wording.say(formText.delete),
      cancel: wording.say(formText.cancel),
    };
    if (question && (await ask(this.host.root, question)))
      await this.#run('delete', targets, (job) => deleteAll(this.source, targets, job));
  }

  async edit(): Promise<void> {
    const { source } = this;
    const { wording } = source;
    const targets = await this.#find();
    if (!targets) return;
    const fields = bulkFields(source.collection);
    const isChosen = (record: Row, { name }: Field): boolean => toArray(record[CHOSEN]).includes(name);
    // The field's filters and validators need each record, and so run later.
    const asked = (field: Field): FieldConfig => ({
      ...(field as FieldConfig),
      filter: undefined,
      validate: undefined,
      default: undefined,
      editable: true,
      showIn: 'create',
      when: ({ record }) => isChosen(record, field),
    });
    const options = fields.map(({ name, label }) => ({ value: name, label }));
    const entered = await this.#askFor(
      wording.say(toolText.bulkEditTitle, this.#count(targets)),
      wording.say(toolText.bulkEditBody),
      wording.say(formText.save),
      {
        [CHOSEN]: { label: wording.say(toolText.bulkFields), input: 'checkbox', required: true, options },
        ...Object.fromEntries(fields.map((field) => [field.name, asked(field)])),
      },
    );
    if (!entered) return;
    const values = Object.fromEntries(
      fields
        .filter((field) => isChosen(entered, field))
        .map((field) => [field.name, valueAt(entered, field.name) ?? clearedValue(source, field)]),
    );
    await this.#run('update', targets, (job) => updateAll(source, targets, values, job));
  }

  /** A custom action gets all of the keys in one call, and may report part-failure as the `*Many` functions do. */
  async act(action: Action): Promise<void> {
    const { host, source } = this;
    const { wording, collection, store } = source;
    const targets = (await this.#find())?.filter(({ record, error }) => record ?? error);
    if (!targets?.length) return;
    const label = wording.text(action.label);
    const body = [
      this.#count(targets).name,
      action.confirm === true ? '' : wording.text(action.confirm || ''),
    ]
      .filter(Boolean)
      .join('. ');
    const question = {
      title: label,
      body,
      confirm: label,
      cancel: wording.say(formText.cancel),
      danger: false,
    };
    const values = action.fields
      ? await this.#askFor(label, body, label, action.fields)
      : (!action.confirm || (await ask(host.root, question))) && {};
    if (!values) return;
    const query = { ...host.query, filter: fullFilter(collection, host.query.filter, store.user) };
    const navigate = async (path: string): Promise<boolean> => store.owner.navigate?.(path) ?? false;
    await this.#run('action', targets, async ({ signal, settled }) => {
      const keys = targets.map(({ key }) => key);
      try {
        const reply = await write(source, () =>
          action.run({
            ...source.context,
            record: undefined,
            keys: [...keys],
            query,
            values,
            signal,
            navigate,
          }),
        );
        const failures = failuresIn(source, keys, reply);
        for (const [at, target] of targets.entries())
          settled(target, failures.has(at) ? { error: failures.get(at) } : undefined);
        return typeof reply === 'string' ? reply : undefined;
      } catch (error) {
        if (error !== signal.reason) for (const target of targets) settled(target, { error });
        return undefined;
      }
    });
  }

  #count({ length: count }: readonly Target[]): { name: string } {
    const { wording, collection } = this.source;
    return {
      name: wording.say(toolText.recordCount, {
        count,
        name: wording.noun(count === 1 ? collection.singular : collection.label),
      }),
    };
  }

  async #askFor(
    title: string,
    body: string,
    confirm: string,
    fields: Record<string, FieldConfig>,
  ): Promise<Row | undefined> {
    let entered: Row | undefined;
    const submit = async (values: Row): Promise<void> => void (entered = values);
    await askForFields(this.host, { title, body, confirm, fields, submit, examples: this.source.examples });
    return entered;
  }

  #withProgress<T>(title: string, work: (progress: Progress) => Promise<T>): Promise<T> {
    return withProgress(this.host.root, this.source.wording, title, work);
  }

  /** The selection as it is now, record by record. Nothing if the user cancels, or it has changed meanwhile. */
  async #find(): Promise<Target[] | undefined> {
    const { host, source } = this;
    const { wording } = source;
    const { selection } = host;
    const targets = await this.#withProgress(wording.say(toolText.finding), ({ signal, show }) =>
      resolveSelection(source, selection, signal, (count) => show(wording.number(count))).catch(
        (error: unknown) => {
          if (!signal.aborted) throw error;
          return undefined;
        },
      ),
    );
    if (selection !== host.selection || !host.isConnected) return undefined;
    if (targets?.every(({ record, error }) => !record && !error)) {
      host.select({ keys: [] });
      throw new Error(wording.say(toolText.nothingLeft));
    }
    return targets;
  }

  async #run(operation: string, targets: Target[], work: (job: Job) => Promise<unknown>): Promise<void> {
    const { host, source } = this;
    const { wording, collection } = source;
    const { selection } = host;
    const count = targets.length;
    const left = new Set(targets);
    const failures = new Map<Target, unknown>();
    const said = await this.#withProgress(
      wording.say(toolText.working, this.#count(targets)),
      ({ signal, show }) => {
        const settled: Job['settled'] = (target, failure) => {
          if (failure) failures.set(target, failure.error);
          else left.delete(target);
          const done = count - left.size + failures.size;
          show(wording.say(toolText.progress, { done, count }), done / count);
        };
        return source.together(() => work({ emit: host.emit, signal, settled }));
      },
    );
    // The list may have moved on to another query, which these records are not the selection of.
    if (selection === host.selection) host.select({ keys: [...left].map(({ key }) => key) });
    for (const error of new Set(failures.values()))
      host.emit('acp-error', { collection: collection.name, operation, error });
    if (left.size) return reportUnfinished(host, source, targets, failures, left.size - failures.size);
    await host.toast({
      message: typeof said === 'string' ? said : wording.say(toolText.bulkDone, this.#count(targets)),
    });
  }
}
