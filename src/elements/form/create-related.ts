import { css, html, render } from 'lit';
import type { Source } from '../../data/source.js';
import { fieldOf } from '../../model/collection.js';
import type { Row } from '../../model/config.js';
import { defaultQuery } from '../../model/query.js';
import { openModal } from '../../ui/dialog.js';
import { adoptStyles } from '../../ui/dom.js';
import type { AcpElement } from '../element.js';
import type { AcpEventMap } from '../events.js';
import { formParts } from '../parts.js';
import type { FormOwner } from './form.js';

const styles = css`
  .dialog:has(> acp-form) {
    display: flex;
    overflow: hidden;
    inline-size: min(520px, 100vw - 16px);
    padding: 0;

    > acp-form {
      display: flex;
      flex: 1;
      min-inline-size: 0;
    }
  }
`;

/** Opens a new record's form over the one in use. Resolves with the record, if one was created. */
export async function createRelated(
  host: AcpElement,
  target: Source,
  name: string,
): Promise<Row | undefined> {
  const { collection } = target;
  const { recordLabel } = collection;
  const named = name && typeof recordLabel === 'string' && fieldOf(collection, recordLabel);
  let created: Row | undefined;
  adoptStyles(host.root, [styles]);
  await openModal(host.root, 'dialog', (dialog) => {
    const owner: FormOwner = {
      query: defaultQuery(collection),
      seed: named ? { [named.name]: name } : undefined,
      show: () => dialog.close(),
    };
    const take = ({ detail }: AcpEventMap['acp-create']): void => {
      // Its children, or a record created in a dialog of its own, fire this event too.
      if (detail.collection === collection.name) created = detail.record;
    };
    dialog.ariaLabel = target.wording.text(collection.singular);
    render(
      html`<acp-form
        exportparts=${formParts}
        mode="create"
        .sharedStore=${host.store}
        .source=${target}
        .within=${owner}
        @acp-create=${take}
      ></acp-form>`,
      dialog,
    );
  }).closed;
  return created;
}
