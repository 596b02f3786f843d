import { render, type RootPart } from 'lit';

/** Shows any content in one place of a row. It gives Lit's part, unless the content was text. */
export type Slot = (content: unknown) => RootPart | undefined;

/** Text, which most content is, goes straight to its node. Lit draws the rest. */
export function slotIn(parent: HTMLElement): Slot {
  const text = parent.appendChild(new Text());
  let shown = '';
  let part: RootPart | undefined;
  return (content) => {
    const plain = typeof content === 'string';
    if (shown !== (shown = plain ? content : '')) text.data = shown;
    if (plain) return (part = void (part && render('', parent, { renderBefore: text })));
    return (part = render(content, parent, { renderBefore: text }));
  };
}

/** Tells a user's templates when they leave the page: a directive in one may be listening to something. */
export function followConnection(parts: Set<RootPart>, root: Node): void {
  for (const part of parts) {
    part.setConnected(part.parentNode.isConnected);
    if (!root.contains(part.parentNode)) parts.delete(part);
  }
}
