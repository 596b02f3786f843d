import type { Row } from '../../model/config.js';
import { runAction } from './actions.js';
import { createMany, deleteMany, updateMany } from './bulk.js';
import { readOptions, upload } from './field-calls.js';
import { count, read, readMany, readOne } from './reads.js';
import type { VisitSource } from './visit.js';
import { create, remove, reorder, update } from './writes.js';

interface Operation {
  run(source: VisitSource, body: Row): unknown;
  takesFiles?: boolean;
}

/** What can be asked of a collection. Each is a route, `POST api/data/<name>`. */
export const operations: Record<string, Operation> = {
  read: { run: read },
  count: { run: count },
  readOne: { run: readOne },
  readMany: { run: readMany },
  create: { run: create, takesFiles: true },
  createMany: { run: createMany, takesFiles: true },
  update: { run: update, takesFiles: true },
  updateMany: { run: updateMany, takesFiles: true },
  delete: { run: remove },
  deleteMany: { run: deleteMany },
  reorder: { run: reorder },
  action: { run: runAction, takesFiles: true },
  options: { run: readOptions },
  upload: { run: upload, takesFiles: true },
};
