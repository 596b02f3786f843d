import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'acp-elements';
import { editors } from '../../bookshelf/books.js';
import { booksFor } from './books.ts';

export const editor = signal(editors[0]);

@Component({
  selector: 'app-admin',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  host: { class: 'admin' },
  template: `
    <acp-admin
      heading="Library"
      routing="history"
      base="/admin"
      [collections]="[booksFor(editor())]"
      (acp-change)="activity.set('Changing ' + $event.detail.field)"
      (acp-create)="activity.set('Added ' + $event.detail.record.title)"
      (acp-update)="activity.set('Saved ' + $event.detail.record.title)"
    ></acp-admin>
    <p class="activity">{{ activity() }}</p>
  `,
})
export class AdminPage {
  readonly activity = signal('Ready');
  readonly editor = editor;
  readonly booksFor = booksFor;
}
