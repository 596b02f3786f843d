import type { ChildPart } from 'lit';
import { getCommittedValue, getDirectiveClass } from 'lit/directive-helpers.js';
import { directive } from 'lit/directive.js';
// eslint-disable-next-line no-restricted-imports -- this is its one use
import {
  repeat as litRepeat,
  type ItemTemplate,
  type KeyFn,
  type RepeatDirective,
  type RepeatDirectiveFn,
} from 'lit/directives/repeat.js';

const Repeat = getDirectiveClass(litRepeat([], String)) as unknown as typeof RepeatDirective;

function itemsIn(part: ChildPart): ChildPart[] {
  const items = getCommittedValue(part);
  return Array.isArray(items) ? [...(items as ChildPart[])] : [];
}

class TidyRepeat extends Repeat {
  override update<T>(
    part: ChildPart,
    args: [Iterable<T>, KeyFn<T> | ItemTemplate<T>, ItemTemplate<T>],
  ): ReturnType<RepeatDirective['update']> {
    const before = itemsIn(part);
    const result = super.update(part, args);
    const kept = new Set(itemsIn(part));
    for (const item of before) if (!kept.has(item)) (item.endNode as ChildNode | null)?.remove();
    return result;
  }
}

/** Lit's `repeat`, which in lit-html 3.3 leaves a comment node behind for each item that it removes. */
export const repeat = directive(TidyRepeat) as RepeatDirectiveFn;
