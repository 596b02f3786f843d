// One process, so that the package is packed once. The slow steps start now, and each test waits for its own.
import { apps } from './apps.js';
import './frameworks.js';
import './framework-types.js';
import './react-wrappers.js';
import { fromGit, fromTarball } from './installed.js';

for (const prepare of [fromTarball, fromGit, ...Object.values(apps).map((app) => app.built)]) prepare();
