import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { readMarkup, styleFaults } from './markup.js';
import { pages, parsePage } from './pages.js';
import { scriptFaults } from './scripts.js';
import { shellFaults } from './shell.js';

function jsonFaults(text) {
  try {
    JSON.parse(text);
    return [];
  } catch (error) {
    return [error.message];
  }
}

/** The faults of each block, by block. */
async function check(blocks) {
  const scripts = [];
  const faultsOf = (block) => {
    const { language, text } = block;
    if (language === 'js' || language === 'ts') {
      scripts.push({ ...block, block });
      return [];
    }
    if (language === 'html') {
      const markup = readMarkup(text);
      scripts.push(...markup.scripts.map((script) => ({ language: 'js', text: script, block })));
      return markup.faults;
    }
    const checker = { css: styleFaults, json: jsonFaults, sh: shellFaults }[language];
    return checker?.(text) ?? [`No check covers a block of "${language}".`];
  };
  const faults = new Map(blocks.map((block) => [block, faultsOf(block)]));
  for (const [at, found] of (await scriptFaults(scripts)).entries())
    faults.get(scripts[at].block).push(...found);
  return faults;
}

const mistakes = [
  ['js', "admin.define('A', { read, pagesize: 5 });", /pagesize/],
  ['js', 'admin.reload();', /reload/],
  ['js', 'admin.define(', /expected/],
  ['js', 'nowhere();', /Cannot find name/],
  ['js', "import { Filters } from './dist/acp.js';", /Filters/],
  ['js', 'const loose = { read: (query) => query };', /implicitly has an 'any'/],
  ['js', "layuot: ['name'],", /layuot/],
  ['js fields', 'name: { requierd: true },', /requierd/],
  ['ts', "import { acp } from 'acp-elements/server'; acp({ secret: 1 });", /number/],
  ['html', "<script>document.querySelector('acp-admin').routing = 'path';</script>", /path/],
  ['html', '<acp-list></acp-list>', /no <acp-list>/],
  ['html', '<acp-admin header="A"></acp-admin>', /no attribute "header"/],
  ['html', '<acp-admin theme="night"></acp-admin>', /cannot be "night"/],
  ['html', '<acp-admin><b slot="logo"></b></acp-admin>', /no slot "logo"/],
  ['html', '<acp-admin />', /trailing-solidus/],
  ['html', '<style>acp-admin { --acp-colour: red }</style>', /--acp-colour/],
  ['css', 'acp-admin::part(rows) { color: red }', /rows/],
  ['css', 'acp-admin { color: red', /Unclosed/],
  ['json', '{ a: 1 }', /JSON/],
  ['sh', 'npm start && npm run serve', /run serve/],
  ['sh', 'node test/bench/nothing.js', /nothing/],
  ['sh', 'npm install ../acp-elements-0.0.0.tgz', /tgz/],
  ['sh', 'make', /No check covers/],
  ['python', 'print(1)', /No check covers/],
  ['', 'words', /No check covers/],
].map(([kind, text, fault]) => ({ block: parsePage('', `~~~${kind}\n${text}\n~~~`).blocks[0], fault }));

// Its blocks are excerpts of the demo apps, which test/package runs.
const checked = pages.filter(({ name, blocks }) => name !== 'docs/frameworks.md' && blocks.length > 0);

describe('the code blocks', () => {
  let faults;
  before(async () => {
    faults = await check([...checked.flatMap(({ blocks }) => blocks), ...mistakes.map(({ block }) => block)]);
  });

  for (const { name, blocks } of checked) {
    it(`are right in ${name}`, () => {
      const found = blocks.flatMap((block) => faults.get(block).map((fault) => `${block.place}: ${fault}`));
      assert.ok(found.length === 0, found.join('\n'));
    });
  }

  it('are refused when they are wrong, or of a kind that nothing checks', () => {
    for (const { block, fault } of mistakes) assert.match(faults.get(block).join('\n'), fault, block.text);
  });
});
