import { register } from '../ui/dom.js';
import { AcpAdmin } from './admin/admin.js';
import { AcpCollection } from './collection/collection.js';
import { AcpField } from './field/field.js';
import { AcpForm } from './form/form.js';
import { AcpPaginator } from './paginator/paginator.js';
import { AcpTable } from './table/table.js';
import { AcpWidget } from './widget/widget.js';

export function registerElements(): void {
  // Inner elements first, so that an outer one that is already on the page can draw them at once.
  register('acp-field', AcpField);
  register('acp-form', AcpForm);
  register('acp-paginator', AcpPaginator);
  register('acp-table', AcpTable);
  register('acp-widget', AcpWidget);
  register('acp-collection', AcpCollection);
  register('acp-admin', AcpAdmin);
}

declare global {
  interface HTMLElementTagNameMap {
    'acp-admin': AcpAdmin;
    'acp-collection': AcpCollection;
    'acp-field': AcpField;
    'acp-form': AcpForm;
    'acp-paginator': AcpPaginator;
    'acp-table': AcpTable;
    'acp-widget': AcpWidget;
  }
}
