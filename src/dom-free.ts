// The entry `acp-elements/data`.
export * from './data/index.js';
export * from './transfer/index.js';
