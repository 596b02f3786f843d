import { Component } from '@angular/core';
import { RouterLink, RouterOutlet, type Routes } from '@angular/router';
import { editors } from '../../bookshelf/books.js';
import { AdminPage, editor } from './admin.ts';

@Component({
  selector: 'app-home',
  template: `
    <div class="home">
      <h1>Welcome</h1>
      <p>{{ text }}</p>
    </div>
  `,
})
class HomePage {
  readonly text =
    'The admin is one route of this app. Leave it with a form half filled, and your draft is there when you return.';
}

export const routes: Routes = [
  { path: '', component: HomePage },
  { path: 'admin', children: [{ path: '**', component: AdminPage }] },
];

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet],
  template: `
    <header>
      <strong>Bookshelf in Angular</strong>
      <nav aria-label="Site">
        <a routerLink="/">Home</a>
        <a routerLink="/admin/books">All books</a>
        <a routerLink="/admin/books" [queryParams]="{ sort: '-rating' }">Top rated</a>
      </nav>
      <label>
        Editing as
        <select #choice (change)="editor.set(choice.value)">
          @for (name of editors; track name) {
            <option>{{ name }}</option>
          }
        </select>
      </label>
    </header>
    <main><router-outlet /></main>
  `,
})
export class App {
  readonly editors = editors;
  readonly editor = editor;
}
