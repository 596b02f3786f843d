import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { reportInput, watchInput } from '../../src/data/last-input.ts';

describe('a key press', () => {
  it('is reported once to each admin’s server', async () => {
    const watching = new AbortController();
    const told = [];
    watchInput(watching.signal);
    for (const admin of ['/shop', '/blog', '/shop']) reportInput(admin, 0, () => told.push(admin));
    await sendKeys({ press: 'a' });
    watching.abort();
    expect(told).to.deep.equal(['/shop', '/blog']);
  });
});
