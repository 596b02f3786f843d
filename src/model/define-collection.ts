import type { CollectionConfig } from './config.js';

export const defineCollection = <R>(config: CollectionConfig<R>): CollectionConfig<R> => config;
