// One chunk for what a list needs as soon as the user does more than read it.
export { ListTools } from './collection/list-tools.js';
export { TableTools } from './table/table-tools.js';
