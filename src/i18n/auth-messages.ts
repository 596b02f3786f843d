import { defineMessages } from './wording.js';

/** What signing in and out say. */
export const authText = defineMessages({
  signIn: 'Sign in',
  signingIn: 'Signing in…',
  signInTo: 'Sign in to continue.',
  signInAgain: 'Sign in again',
  sessionEnded: 'Your session has ended. Your work is still here.',
  sessionIdle: 'You were away for a while. Your work is still here.',
  signInElsewhere: 'Sign in where you usually do, then continue here.',
  continueSignedIn: 'Continue',
  username: 'Username or email',
  password: 'Password',
  wrongCredentials: 'The username or password is not right.',
  stillSignedOut: 'You are not signed in yet.',
  signOut: 'Sign out',
  signOutTitle: 'Sign out and discard unsaved changes?',
  signOutBody: 'Your unsaved changes and drafts are removed from this browser when you sign out.',
  notSignedOut: 'You are still signed in. {reason}',
  skippedTitle: 'Left out of this admin',
  skippedBody: 'These parts of the description could not be turned into screens.',
});
