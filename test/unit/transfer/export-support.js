import { spawnSync } from 'node:child_process';

export const PYTHON = '/usr/bin/python3';

/** In CI the tests run regardless, and fail without it. */
export const needsOpenpyxl = {
  skip:
    !process.env.CI && spawnSync(PYTHON, ['-c', 'import openpyxl']).status !== 0 && 'needs python3-openpyxl',
};
