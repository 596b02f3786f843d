import { render, type RootPart } from 'lit';
import { Directive, directive } from 'lit/directive.js';
import type { Source } from '../../data/source.js';
import { listText } from '../../i18n/list-messages.js';
import { labelOf } from '../../model/collection.js';
import type { Key, Row } from '../../model/config.js';
import type { Field } from '../../model/field.js';
import { encodeKey, keyOf } from '../../model/key.js';
import { isEmpty } from '../../model/plain.js';
import type { RecordRoute } from '../../model/route.js';
import { chevronRightIcon, icon, pencilIcon, trashIcon } from '../../ui/icons.js';
import type { Column } from './columns.js';
import { Slot } from './slots.js';

export type RowElement = HTMLTableRowElement & { record: Row };

export interface RowContext {
  source: Source;
  columns: readonly Column[];
  /** Gathers the parts that hold a user's own templates. */
  rendered: Set<RootPart>;
  hrefOf(route: RecordRoute): string;
  /** The encoded key of the record that is open. */
  openId?: string;
  /** The encoded key of the record that has just been saved. */
  savedId?: string;
  isSelected?(key: Key): boolean;
  /** Draws the collection's own actions for a row. */
  actionsFor?(record: Row): unknown;
  /** Rows end in a cell of buttons. */
  withActions: boolean;
  lead?(record: Row): unknown;
  cell?(record: Row, field: Field): unknown;
}

/** Draws an icon once. A copy is quicker to make, and holds none of Lit's parts. */
function copier(template: unknown): () => Node {
  let box: HTMLElement | undefined;
  return () => {
    if (!box) render(template, (box = document.createElement('span')));
    return (box.children[0] as Node).cloneNode(true);
  };
}

const editIcon = copier(icon(pencilIcon));
const showIcon = copier(icon(chevronRightIcon, 'mirror'));
const deleteIcon = copier(icon(trashIcon));

/** What one row shows, besides its values. */
interface Facts {
  record: Row;
  context: RowContext;
  mode: 'edit' | 'show';
  href: string | false | undefined;
  selected: boolean;
  /** Says a message about this record. */
  label(message: keyof typeof labels): string;
}

type Patch = (facts: Facts) => void;

const labels = {
  edit: listText.editRecord,
  show: listText.showRecord,
  select: listText.selectRecord,
  delete: listText.deleteRecord,
};

/** With no text it removes the attribute. Setting one to the text that it has would cost a style pass. */
function setAttribute(element: Element, name: string, text: string | false | undefined): void {
  if (!text) element.removeAttribute(name);
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text);
}

function add<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  className?: string,
  action?: string,
): HTMLElementTagNameMap[Tag] {
  const element = parent.appendChild(document.createElement(tag));
  if (className) element.className = className;
  if (action) element.dataset.action = action;
  return element;
}

function addCheckbox(cell: Element): Patch {
  const box = add(cell, 'input', '', 'select');
  box.type = 'checkbox';
  return ({ label, selected }) => {
    box.ariaLabel = label('select');
    box.checked = selected;
  };
}

/** There are thousands of these, so each is one object, with no closures. */
class ValueCell extends Slot {
  #drawn: Column | undefined;

  constructor(
    readonly cell: HTMLElement,
    linked: boolean,
  ) {
    super(linked ? add(cell, 'a', '', 'open') : cell);
    cell.setAttribute('part', 'cell');
  }

  show(column: Column, { record, context, mode, href, label }: Facts): void {
    const { cell, parent } = this;
    if (column !== this.#drawn) {
      cell.className = column.className;
      cell.dataset.label = (this.#drawn = column).label;
    }
    const value = column.valueIn(record);
    const part = this.fill(context.cell?.(record, column.field) ?? column.display.content(value, record));
    if (part && column.field.render) context.rendered.add(part);
    if (parent === cell) return;
    setAttribute(parent, 'href', href);
    setAttribute(parent, 'aria-label', isEmpty(value) && label(mode));
  }
}

function addButtons(cell: HTMLElement, { columns, source }: RowContext): Patch {
  const own = new Slot(cell);
  // With no column to bear the link, the row's first button is one.
  const isLink = !columns.some((column) => column.links);
  const opener = add(cell, isLink ? 'a' : 'button', 'quiet', 'open');
  let drawn: string | undefined;
  let remover: HTMLElement | undefined;
  if (source.collection.view === 'log') opener.remove();
  return ({ record, context, mode, href, label }) => {
    own.fill(context.actionsFor?.(record) ?? '');
    if (drawn !== (drawn = mode)) opener.replaceChildren(mode === 'edit' ? editIcon() : showIcon());
    opener.ariaLabel = label(mode);
    if (isLink) setAttribute(opener, 'href', href);
    if (!context.source.can('delete', record)) return (remover = void remover?.remove());
    if (!remover) (remover = add(cell, 'button', 'quiet', 'delete')).append(deleteIcon());
    remover.ariaLabel = label('delete');
  };
}

/** Fills a row with cells, and gives the functions that make them show a record. */
function addCells(row: RowElement, keyed: boolean, { context, href }: Facts): Patch[] {
  const { lead, isSelected, columns, withActions } = context;
  const leading = lead && new Slot(add(row, 'td', 'lead'));
  const select = isSelected && add(row, 'td', 'select');
  const cells = columns.map(({ links }) => new ValueCell(add(row, 'td'), links && Boolean(href)));
  const patches: Patch[] = [
    (facts) => facts.context.columns.forEach((column, at) => cells[at]?.show(column, facts)),
  ];
  const actions = withActions && add(row, 'td', 'actions');
  if (leading) patches.push((facts) => leading.fill(facts.context.lead?.(facts.record)));
  if (keyed && select) patches.push(addCheckbox(select));
  if (keyed && actions) patches.push(addButtons(actions, context));
  return patches;
}

const rowView = directive(
  class extends Directive {
    readonly #row = document.createElement('tr') as RowElement;
    #shape = '';
    #patches: Patch[] = [];

    render(
      record: Row,
      context: RowContext,
      shape: string,
      said: Record<string, string[]>,
      index: number,
    ): Node {
      const { source, openId, savedId } = context;
      const { collection } = source;
      const row = this.#row;
      const key = keyOf(collection, record);
      const keyed = key !== undefined;
      const name = labelOf(collection, record);
      const mode = source.modeFor(record);
      const href =
        keyed && (collection.links?.record ? source.hrefOf(record) : context.hrefOf({ mode, key }));
      const selected = Boolean(keyed && context.isSelected?.(key));
      const id = keyed && (openId ?? savedId) !== undefined && encodeKey(collection, key);
      const facts: Facts = {
        record,
        context,
        mode,
        href,
        selected,
        label: (message) => said[message]?.join(name) as string,
      };
      if (this.#shape !== (this.#shape = shape + keyed + !href)) {
        row.replaceChildren();
        row.setAttribute('part', 'row');
        this.#patches = addCells(row, keyed, facts);
      }
      row.record = record;
      setAttribute(row, 'aria-rowindex', index > 0 && `${index}`);
      setAttribute(row, 'class', id === openId || selected ? 'marked' : id === savedId && 'saved');
      setAttribute(row, 'aria-current', id === openId && 'true');
      for (const patch of this.#patches) patch(facts);
      return row;
    }
  },
);

/** Rows are made by hand, which is twice as fast as templates. They carry no listeners and no keys, so a new page only changes their text. */
export function rowViews(records: readonly Row[], context: RowContext, first = NaN): unknown[] {
  const { source, columns, lead, isSelected, withActions } = context;
  const shape = [
    !lead,
    !isSelected,
    withActions,
    source.collection.view,
    columns.map((column) => column.links),
  ].join();
  // Worded once for all rows, with a gap for each one's name.
  const said = Object.fromEntries(
    Object.entries(labels).map(([name, message]) => [
      name,
      source.wording.say(message, { name: '\0' }).split('\0'),
    ]),
  );
  return records.map((record, at) => rowView(record, context, shape, said, first + at + 2));
}
