import { expect } from '../support/list-page.js';

/** WebDriver's codes for the keys that are no character. */
export const keys = {
  tab: '\uE004',
  enter: '\uE007',
  control: '\uE009',
  escape: '\uE00C',
  right: '\uE014',
  down: '\uE015',
  delete: '\uE017',
};

/** Runs in the page: the visible elements that match, through every shadow root. */
function findAll(selector, name) {
  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((each) => [
      each,
      ...(each.shadowRoot ? within(each.shadowRoot) : []),
    ]);
  const nameOf = (element) => (element.ariaLabel ?? (element.labels?.[0] ?? element).textContent).trim();
  return within(document).filter(
    (each) => each.matches(selector) && each.checkVisibility() && (!name || nameOf(each) === name),
  );
}

/** Runs in the page: the middle of the first of these that is at rest with nothing over it. */
async function reachablePoint(elements) {
  const frame = () => new Promise(requestAnimationFrame);
  for (const element of elements) {
    const middle = () => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: Math.round(x + width / 2), y: Math.round(y + height / 2) };
    };
    element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    await frame();
    const { x, y } = middle();
    await frame();
    const resting = middle().x === x && middle().y === y;
    if (resting && element.contains(element.getRootNode().elementFromPoint(x, y))) return { x, y };
  }
  return null;
}

/** What a user can see and do in a WebDriver session. A target is a CSS selector, and perhaps a name. */
export function userOf({ send }) {
  const evaluate = (run, ...args) => send('/execute/sync', { script: `return (${run})(...arguments)`, args });
  const withAll = (run, selector, name = '') =>
    evaluate(`(...all) => (${run})((${findAll})(...all))`, selector, name);
  const perform = (source) => send('/actions', { actions: [source] });
  const poll = (read, message) => expect.poll(read, { message, intervals: [20, 50, 100, 250] });
  const strokes = (actions) => perform({ type: 'key', id: 'keyboard', actions });
  const down = (value) => ({ type: 'keyDown', value });
  const up = (value) => ({ type: 'keyUp', value });

  const user = {
    evaluate,
    withAll,
    poll,
    visit: (url) => send('/url', { url }),
    back: () => send('/back', {}),
    /** A retrying assertion on the texts of whatever matches. */
    sees: (selector) =>
      poll(() => withAll((all) => all.map(({ innerText }) => innerText.trim()), selector), selector),
    async click(selector, name) {
      let point;
      const look = async () => (point = await withAll(reachablePoint, selector, name));
      await poll(look, `nothing to click at ${selector} ${name ?? ''}`).toBeTruthy();
      const actions = [
        { type: 'pointerMove', ...point },
        { type: 'pointerDown', button: 0 },
        { type: 'pointerUp', button: 0 },
      ];
      await perform({ type: 'pointer', id: 'mouse', actions });
    },
    press: (name) => user.click('button', name),
    type: (text) => strokes([...text].flatMap((key) => [down(key), up(key)])),
    /** Replaces a control's text. */
    async fill(label, text) {
      await user.click('input, textarea', label);
      await strokes([down(keys.control), down('a'), up('a'), up(keys.control)]);
      await user.type(text || keys.delete);
    },
    /** By WebDriver's own click on an option, as the open list is a window of the system's. */
    async select(label, text) {
      const choose = `([select]) => [...(select?.options ?? [])].find(({ text }) => text === ${JSON.stringify(text)})`;
      await send(`/element/${await handle(choose, 'select', label)}/click`, {});
    },
    async upload(path) {
      await send(`/element/${await handle(([input]) => input, 'input[type=file]')}/value`, { text: path });
    },
  };

  async function handle(choose, selector, name = '') {
    let found;
    await poll(
      async () => (found = await withAll(choose, selector, name)),
      `${selector} ${name}`,
    ).toBeTruthy();
    return Object.values(found)[0];
  }
  return user;
}
