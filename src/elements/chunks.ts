import { chunk } from '../ui/chunk.js';

// All that the first list does not need.
export const actionChunk = chunk(() => import('./actions.js'));
export const checkChunk = chunk(() => import('./after-paint.js'));
export const feedbackChunk = chunk(() => import('./feedback.js'));
export const fieldChunk = chunk(() => import('./field/field-view.js'));
export const filterChunk = chunk(() => import('./collection/filter-bar.js'));
export const formChunk = chunk(() => import('./form/form-view.js'));
export const gateChunk = chunk(() => import('./admin/access/gate.js'));
export const iconChunk = chunk(() => import('../ui/named-icons.js'));
export const linkChunk = chunk(() => import('./collection/link-reader.js'));
export const toolChunk = chunk(() => import('./tools.js'));
export const widgetChunk = chunk(() => import('./widget/widget-view.js'));
