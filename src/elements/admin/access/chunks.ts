import { chunk } from '../../../ui/chunk.js';

/** Signing in and out. It is fetched ahead of need, since an ended session may no longer be given files. */
export const accountChunk = chunk(() => import('./account.js'));
