// What every element fetches once its first view is on the screen.
export { checkAdmin, checkLoneElement } from './config-check.js';
export { keepLive } from './live.js';
