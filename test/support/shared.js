import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { root } from '../tools/paths.js';

const data = resolve(root, '../shared/data');
const absent = !existsSync(data);

if (absent && process.env.CI) throw new Error('CI needs the test data in ../shared/data, which is absent.');

/** Options for a test or suite that reads the shared data: `it('…', needsShared, () => …)`. */
export const needsShared = { skip: absent && 'needs ../shared/data, which is absent' };

/** The path of a file in ../shared/data. */
export const sharedPath = (name) => join(data, name);

/** A fresh copy of a JSON file in ../shared/data, such as 'formats/email.json'. */
export const sharedJson = (name) => JSON.parse(readFileSync(sharedPath(name), 'utf8'));
