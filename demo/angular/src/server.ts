import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter } from '@angular/router';
import { App, routes } from './app.ts';

const config = { providers: [provideServerRendering(), provideRouter(routes)] };

/** The page as a server sends it. */
export const render = (url: string) =>
  renderApplication((context) => bootstrapApplication(App, config, context), {
    document: '<app-root id="app"></app-root>',
    url,
  });
