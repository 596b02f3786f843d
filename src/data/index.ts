export { defineCollection } from '../model/define-collection.js';
export { ValidationError } from '../model/errors.js';
export { Filter } from '../model/filters.js';
export { registerType } from '../model/register-type.js';
export { Validate } from '../model/validators.js';
export { fromCallbacks } from './adapters/from-callbacks.js';
export { memory } from './adapters/memory.js';
export { fromReactAdmin, fromRefine } from './adapters/bridges/index.js';
export { postgrest } from './adapters/postgrest/index.js';
export { rest } from './adapters/rest/index.js';
export { discover, fieldsFrom } from './discover/index.js';

export type { BridgeOptions, ReactAdminOptions } from './adapters/bridges/providers.js';
export type { CallbackConfig } from './adapters/from-callbacks.js';
export type { MemoryOptions } from './adapters/memory.js';
export type { PostgrestOptions } from './adapters/postgrest/index.js';
export type { Dialect, RestOptions } from './adapters/rest/index.js';
export type { DiscoverOptions } from './discover/index.js';
export type { Auth, Credentials } from '../model/auth-config.js';
export type { Collection } from '../model/collection.js';
export type { CollectionConfig, DataFunctions, Key, Row, User } from '../model/config.js';
export type { Action, Layout } from '../model/form-config.js';
export type {
  CustomTypes,
  FieldConfig,
  FieldContext,
  Validator,
  ValueFilter,
} from '../model/field-config.js';
export type { Field } from '../model/field.js';
export type { Limits } from '../model/limits.js';
export type { Supports } from '../model/list-config.js';
export type { PageConfig, WidgetConfig } from '../model/page-config.js';
export type { Condition, Query, QueryFilter, Sort } from '../model/query.js';
export type { Text } from '../model/text.js';
