// Before `npm start` in a demo app: packs this checkout, and installs it and the app's own dependencies there.
import { installApp } from '../package/consumer.js';
import { installMissing } from './install.js';

installMissing();
console.log('Packing and installing acp-elements…');
await installApp(process.cwd());
