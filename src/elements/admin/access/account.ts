export { askAgain } from './sign-in-dialog.js';
export { SignInPage } from './sign-in-page.js';
export { showSkipped } from './skipped.js';
export { toggleUserMenu } from './user-menu.js';
