import '@angular/compiler';
import { createCustomElement } from '@angular/elements';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter } from '@angular/router';
import '../../bookshelf/host.css';
import { App, routes } from './app.ts';
import { StarRating, TimeAgo } from './components.ts';

const { injector } = await bootstrapApplication(App, { providers: [provideRouter(routes)] });
customElements.define('time-ago', createCustomElement(TimeAgo, { injector }));
customElements.define('star-rating', createCustomElement(StarRating, { injector }));
