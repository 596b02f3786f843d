import { Component, EventEmitter, Input, Output, signal, type OnDestroy } from '@angular/core';
import { ago, stars, starStyle } from '../../bookshelf/books.js';

@Component({ template: '<time [dateTime]="time">{{ text() }}</time>' })
export class TimeAgo implements OnDestroy {
  @Input() time = new Date().toISOString();
  readonly now = signal(Date.now());
  readonly text = () => ago(this.time, this.now());
  readonly #timer = setInterval(() => this.now.set(Date.now()), 60_000);

  ngOnDestroy() {
    clearInterval(this.#timer);
  }
}

@Component({
  template: `
    @for (star of stars; track star) {
      <button
        type="button"
        [attr.aria-label]="star + ' of 5'"
        [attr.aria-pressed]="star === value"
        [disabled]="disabled"
        [style]="starStyle(star <= (value ?? 0))"
        (click)="value = star; change.emit()"
      >
        ★
      </button>
    }
  `,
})
export class StarRating {
  @Input() value: number | null = null;
  @Input() disabled = false;
  @Output() readonly change = new EventEmitter<void>();
  readonly stars = stars;
  readonly starStyle = starStyle;
}
