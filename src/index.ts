import './elements/eager-styles.js';
import { registerElements } from './elements/register.js';

export { html } from 'lit';
export * from './dom-free.js';
export { AcpAdmin } from './elements/admin/admin.js';
export { AcpCollection } from './elements/collection/collection.js';
export { AcpField } from './elements/field/field.js';
export { AcpForm } from './elements/form/form.js';
export { AcpPaginator } from './elements/paginator/paginator.js';
export { AcpTable } from './elements/table/table.js';
export { AcpWidget } from './elements/widget/widget.js';
export type { AcpEventMap, Selection } from './elements/events.js';
// Brings the tag names into the DOM's own types.
export type {} from './elements/register.js';

registerElements();
