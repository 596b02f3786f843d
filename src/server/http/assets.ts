import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gzip } from 'node:zlib';
import { statusError } from '../../model/errors.js';
import { clientFile } from '../options.js';
import type { Exchange, Reply } from './exchange.js';
import { protectiveHeaders } from './replies.js';

interface Asset {
  plain: Buffer;
  packed: Buffer;
  etag: string;
}

const scriptHeaders = { ...protectiveHeaders, 'content-type': 'text/javascript; charset=utf-8' };
const assets = new Map<string, Asset>();

async function load(name: string): Promise<Asset> {
  // This file is in dist/bundler/server/http.
  const plain = await readFile(join(dirname(fileURLToPath(import.meta.url)), '../../..', name));
  const etag = `W/"${createHash('sha256').update(plain).digest('base64url').slice(0, 16)}"`;
  const asset = { plain, etag, packed: await promisify(gzip)(plain) };
  assets.set(name, asset);
  return asset;
}

/** @param name `acp.js`, or a file in `chunks/`, whose name changes with its content. */
export async function serveAsset(exchange: Exchange, name: string): Promise<Reply> {
  const isChunk = /^chunks\/[\w-][\w.-]{0,100}\.js$/.test(name);
  if (!isChunk && name !== 'acp.js') throw statusError(404, 'Not found.');
  const { plain, packed, etag } =
    assets.get(name) ??
    (await load(name).catch((error: NodeJS.ErrnoException) => {
      throw isChunk && error.code === 'ENOENT' ? statusError(404, 'Not found.') : error;
    }));
  const caching = isChunk ? 'max-age=31536000, immutable' : 'no-cache';
  const headers = { ...scriptHeaders, etag, vary: 'accept-encoding', 'cache-control': caching };
  if (exchange.header('if-none-match') === etag) return { status: 304, headers };
  return /\bgzip\b(?!;q=0(\.0*)?(,|$))/.test(exchange.header('accept-encoding') ?? '')
    ? { status: 200, headers: { ...headers, 'content-encoding': 'gzip' }, body: packed }
    : { status: 200, headers, body: plain };
}

export async function serveClient(file: string | URL | undefined): Promise<Reply> {
  if (!file) throw statusError(404, 'This admin has no `client` module.');
  const body = await readFile(clientFile(file));
  return { status: 200, headers: scriptHeaders, body };
}
