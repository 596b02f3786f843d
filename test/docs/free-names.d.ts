// What the examples take for granted: the reader's own page, API and data.
import type * as acp from 'acp-elements';
import type { Express } from 'express';
import type { ZodObject } from 'zod';

type Functions = Required<acp.DataFunctions>;
type Tag = Extract<keyof HTMLElementTagNameMap, `acp-${string}`>;

interface Provider {
  getList(resource: string, params: object): Promise<{ data: object[]; total: number }>;
}

declare global {
  interface ParentNode {
    /** An example's own element is on its page. */
    querySelector<Name extends Tag>(tag: Name): HTMLElementTagNameMap[Name];
  }

  const admin: acp.AcpAdmin;
  const config: acp.CollectionConfig;
  const fields: Record<string, acp.FieldConfig>;
  const books: acp.DataFunctions;
  const read: Functions['read'];
  const readOne: Functions['readOne'];
  const create: Functions['create'];
  const update: Functions['update'];
  const remove: Functions['delete'];
  const dataProvider: Provider;
  const postgrestProvider: Provider;
  const userSchema: ZodObject;
  const apikey: string;
  const authorization: string;
  const app: Express;

  const api: {
    ban(key: acp.Key, reason: unknown): Promise<void>;
    store(file: File, signal: AbortSignal): Promise<string>;
    patchTracks(keys: acp.Key[], changes: acp.Row): Promise<void>;
    removeTracks(keys: acp.Key[]): Promise<{ id: number; reason: string }[]>;
    moveStep(key: acp.Key, before: acp.Key | null, after: acp.Key | null): Promise<void>;
  };

  function accessToken(): Promise<string>;
  function getRevenue(): Promise<number>;
  function getOrdersByDay(): Promise<{ day: string; count: number }[]>;
  function countUsers(): Promise<number>;
  function passwordMatches(userId: unknown, password: string): Promise<boolean>;
  function audit(userId: unknown, collection: string, key: acp.Key | undefined): void;
  function hash(password: unknown): Promise<string>;
  function save(key: acp.Key, record: acp.Row): Promise<acp.Row>;
}
