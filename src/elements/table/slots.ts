import { render, type RootPart } from 'lit';

/** One place in a row. Text, which most content is, goes straight to its node. Lit draws the rest. */
export class Slot {
  readonly #text = new Text();
  #shown = '';
  #part: RootPart | undefined;

  constructor(readonly parent: HTMLElement) {
    parent.append(this.#text);
  }

  /** Gives Lit's part, unless the content was text. */
  fill(content: unknown): RootPart | undefined {
    const plain = typeof content === 'string';
    if (this.#shown !== (this.#shown = plain ? content : '')) this.#text.data = this.#shown;
    if (plain && !this.#part) return undefined;
    const part = render(plain ? '' : content, this.parent, { renderBefore: this.#text });
    return (this.#part = plain ? undefined : part);
  }
}

/** Tells a user's templates when they leave the page: a directive in one may be listening to something. */
export function followConnection(parts: Set<RootPart>, root: Node): void {
  for (const part of parts) {
    part.setConnected(part.parentNode.isConnected);
    if (!root.contains(part.parentNode)) parts.delete(part);
  }
}
