import { expect } from '@open-wc/testing';
import { Harness, until } from '../support/form-harness.js';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
const STEPS = 80;
const FIELDS = ['A', 'B', 'C'];

const deep = (root, selector) =>
  [...root.querySelectorAll('*')].flatMap((element) => [
    ...(element.matches(selector) ? [element] : []),
    ...(element.shadowRoot ? deep(element.shadowRoot, selector) : []),
  ]);

const buttonIn = (root, name) => deep(root, 'button').find((button) => button.textContent.trim() === name);

function nextTask() {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => (port1.onmessage = resolve));
}

/** A user, a backend and other people. Every value is unique, so it can be traced. */
class World {
  rows = [1, 2].map((id) => ({ id, A: `a${id}`, B: `b${id}`, C: `c${id}`, unknown: { id } }));
  /** The newest value typed into each place, until it is stored or knowingly given up. */
  owed = new Map();
  /** The place that each value was typed into. */
  typed = new Map();
  seen = new Set();
  stored = new Set();
  faults = [];
  log = [];
  plan = {};
  held = [];
  /** Saves and navigations that have not ended. */
  pending = 0;

  constructor(seed) {
    this.seed = seed;
    this.storageKey = `model-${seed}`;
  }

  pick(items) {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return items[Math.floor((this.seed / 2 ** 32) * items.length)];
  }

  get form() {
    const [element] = deep(this.admin.shadowRoot, 'acp-form');
    return element?.shadowRoot && new Harness(element);
  }

  get id() {
    return this.form?.element.recordKey;
  }

  shown(name) {
    return this.form?.control(name)?.value;
  }

  async update(id, record, { previous }) {
    const { slow, fails } = this.plan;
    this.plan = {};
    if (slow) await new Promise((resolve) => this.held.push(resolve));
    if (fails) throw new Error('Down');
    const row = this.rows[id - 1];
    if (JSON.stringify(previous) !== JSON.stringify(row)) throw Object.assign(new Error(), { status: 412 });
    for (const name of Object.keys({ ...row, ...record })) {
      if (JSON.stringify(record[name]) === JSON.stringify(row[name])) continue;
      if (this.typed.get(record[name]) !== `${id}.${name}`) this.faults.push(`Untouched ${name} changed`);
      if (!this.seen.has(row[name])) this.faults.push(`${row[name]} was overwritten unseen`);
      this.stored.add(record[name]);
    }
    return structuredClone((this.rows[id - 1] = record));
  }

  async mount() {
    this.admin?.remove();
    const people = {
      name: 'People',
      fields: { A: {}, B: {}, C: {} },
      read: () => structuredClone(this.rows),
      readOne: (id) => structuredClone(this.rows[id - 1]),
      update: (...args) => this.update(...args),
    };
    const properties = { routing: 'memory', storageKey: this.storageKey, collections: [people] };
    this.admin = document.body.appendChild(Object.assign(document.createElement('acp-admin'), properties));
    await until(() => deep(this.admin.shadowRoot, 'tbody a').length);
  }

  start(promise) {
    this.pending++;
    promise.finally(() => this.pending--);
  }

  giveUp(test) {
    for (const name of FIELDS) {
      const place = `${this.id}.${name}`;
      if (test(this.owed.get(place), this.shown(name))) this.owed.delete(place);
    }
  }

  async answer(dialog) {
    const [theirs, mine] = [...dialog.querySelectorAll('dd')].map((value) => value.textContent);
    const name = this.pick(theirs ? ['Keep mine', 'Use theirs', 'Cancel'] : ['Discard', 'Keep editing']);
    this.log.push(name);
    if (name === 'Keep mine' || name === 'Use theirs') this.seen.add(theirs);
    if (name === 'Use theirs') this.owed = new Map([...this.owed].filter(([, value]) => value !== mine));
    if (name === 'Discard') this.giveUp((owed, shown) => owed === shown);
    const closed = new Promise((resolve) => dialog.addEventListener('close', resolve));
    buttonIn(dialog, name).click();
    await closed;
  }

  /** Answers questions until nothing runs but the writes that are held. */
  async settle() {
    const question = () => deep(this.admin.shadowRoot, 'dialog[open]')[0];
    for (;;) {
      await nextTask();
      await until(() => question() || this.pending <= this.held.length);
      if (!question()) break;
      await this.answer(question());
    }
    await nextTask();
    await until(() => !this.form || this.form.control('A'));
  }

  save(plan) {
    if (this.form.all('form[aria-busy=true]').length) return;
    this.plan = plan;
    this.start(this.form.element.submit());
  }

  moves = {
    type: () => {
      const name = this.pick(FIELDS);
      const value = `typed-${this.log.length}.`;
      const place = `${this.id}.${name}`;
      this.seen.add(this.shown(name)).add(value);
      this.form.control(name).focus();
      this.form.control(name).select();
      document.execCommand('insertText', false, value);
      this.typed.set(value, place);
      this.owed.set(place, value);
      this.log.push(place);
    },
    save: () => this.save({}),
    fail: () => this.save({ fails: true }),
    slow: () => this.save({ slow: true, fails: this.pick([true, false, false]) }),
    reply: () => this.held.shift()?.(),
    navigate: () =>
      this.start(this.admin.navigate(this.pick(['/people', '/people/1/edit', '/people/2/edit']))),
    reload: () => this.mount(),
    other: () => void (this.pick(this.rows)[this.pick(FIELDS)] = `other-${this.log.length}.`),
    refresh: () => void this.admin.refresh(),
    draft: async () => {
      const name = this.pick(['Restore draft', 'Restore draft', 'Discard draft']);
      if (!this.form.button(name)) return;
      this.log.push(name);
      const before = FIELDS.map((field) => this.shown(field));
      if (name === 'Discard draft') this.giveUp((owed, shown) => owed !== shown);
      this.form.button(name).click();
      await until(() => !this.form.button(name));
      // Restoring puts the draft's value in place of what the field held.
      this.giveUp((owed, shown) => before.includes(owed) && owed !== shown);
    },
  };

  check() {
    const drafts = Object.entries(localStorage).filter(([key]) => key.includes(this.storageKey));
    for (const [place, value] of this.owed) {
      const [id, name] = place.split('.');
      const inForm = this.id === Number(id) && this.shown(name) === value;
      const inDraft = drafts.some(([, text]) => text.includes(`"value":"${value}"`));
      if (!this.stored.has(value) && !inForm && !inDraft) this.faults.push(`${value} in ${place} is lost`);
    }
    for (const [, text] of drafts)
      for (const { value } of Object.values(JSON.parse(text).data.fields))
        if (!this.typed.has(value)) this.faults.push(`The draft holds ${value}, which nobody typed`);
    expect(this.faults, `${this.faults} after ${this.log.slice(-40).join(', ')}`).to.be.empty;
  }

  async play(move) {
    if (!this.form) {
      await this.admin.navigate(`/people/${this.pick([1, 2])}/edit`);
      await until(() => this.form?.control('A'));
    }
    this.log.push(`[${this.id}] ${move}`);
    await this.moves[move]();
    await this.settle();
    this.check();
  }
}

describe('no edit is lost', () => {
  const often = ['type', 'type', 'type', 'slow', 'other', 'draft'];
  let world;

  afterEach(() => {
    world.admin.remove();
    localStorage.clear();
  });

  for (const seed of SEEDS) {
    it(`in random work with seed ${seed}`, async function () {
      this.timeout(120_000);
      world = new World(seed);
      await world.mount();
      const moves = [...Object.keys(world.moves), ...often];
      for (let step = 0; step < STEPS; step++) await world.play(world.pick(moves));
      while (world.held.length) await world.play('reply');
      expect(world.typed.size).to.be.above(0);
    });
  }
});
