import { ago, stars, starStyle } from '/bookshelf/books.js';

class TimeAgo extends HTMLElement {
  #time;
  #timer;

  set time(time) {
    this.#time = time;
    this.#draw();
  }

  connectedCallback() {
    this.#timer = setInterval(() => this.#draw(), 60_000);
  }

  disconnectedCallback() {
    clearInterval(this.#timer);
  }

  #draw() {
    this.textContent = ago(this.#time, Date.now());
  }
}

class StarRating extends HTMLElement {
  #value;
  #buttons = stars.map((star) => {
    const button = Object.assign(document.createElement('button'), { type: 'button', textContent: '★' });
    button.ariaLabel = `${star} of 5`;
    button.addEventListener('click', () => {
      this.value = star;
      this.dispatchEvent(new Event('change'));
    });
    return button;
  });

  get value() {
    return this.#value;
  }

  set value(value) {
    this.#value = value;
    for (const [index, button] of this.#buttons.entries()) {
      button.ariaPressed = String(index + 1 === value);
      Object.assign(button.style, starStyle(index < value));
    }
  }

  set disabled(disabled) {
    for (const button of this.#buttons) button.disabled = disabled;
  }

  connectedCallback() {
    this.append(...this.#buttons);
  }
}

customElements.define('time-ago', TimeAgo);
customElements.define('star-rating', StarRating);
