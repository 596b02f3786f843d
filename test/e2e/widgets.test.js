import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { button, eventsOf, expect, link, openWith, said } from '../support/list-page.js';

describe('widgets', () => {
  it('fill a 12-column grid, each with its own loading and error state', async (t) => {
    const page = await openWith(t, ({ element, html }) => {
      let calls = 0;
      element.page('Board', {
        widgets: [
          [
            {
              title: 'Sales',
              template: 'stat',
              format: { style: 'currency', currency: 'USD' },
              read: () => ({ value: 1234 }),
            },
            { title: 'Zero', template: 'stat', href: 'javascript:alert(1)', read: () => 0 },
            {
              title: 'Slow',
              size: 6,
              template: 'text',
              read: () => new Promise((resolve) => (window.answer = resolve)),
            },
          ],
          [
            {
              title: 'Flaky',
              template: (data) => html`<em>${data}</em>`,
              read: () => (calls++ ? 'Back' : Promise.reject(new Error('Down'))),
            },
            { title: 'Shape', template: 'stat', read: () => [1] },
          ],
        ],
      });
    });
    const widget = (title) => page.locator('acp-widget', { hasText: title });
    await expect(widget('Sales')).toContainText('$1,234.00');
    await expect(widget('Zero')).toContainText('0');
    await expect(link(page, 'Zero')).toHaveCount(0);
    await expect(widget('Slow').getByRole('progressbar')).toBeVisible();
    await page.evaluate(() => window.answer('<b>Done</b>'));
    await expect(widget('Slow')).toContainText('<b>Done</b>');
    await expect(said(widget('Shape'), 'alert', /an array.*expects a number/)).toBeVisible();
    await button(said(page, 'alert', 'Down'), 'Retry').click();
    await expect(widget('Flaky').getByRole('emphasis')).toHaveText('Back');
    const [small, large] = [await widget('Sales').boundingBox(), await widget('Slow').boundingBox()];
    assert.equal(large.y, small.y);
    assert.equal(Math.round(large.width / small.width), 2);
  });

  it('work alone: refresh, a fresh config, a failure and a wrong config', async (t) => {
    const page = await openWith(
      t,
      ({ element }) => {
        let calls = 0;
        window.pass = (name, template = 'text') => {
          element.config = {
            template,
            read: () => (name ? `${name} ${++calls}` : Promise.reject(new Error('Down'))),
          };
          return element.updateComplete;
        };
        window.pass('Old');
      },
      { html: '<acp-widget></acp-widget>' },
    );
    await expect(page.getByText('Old 1')).toBeVisible();
    await page.evaluate(() => window.pass('New').then(() => window.element.refresh()));
    await expect(page.getByText('New 2')).toBeVisible();
    await page.evaluate(() => window.pass('').then(() => window.element.refresh()));
    await expect(said(page, 'alert', 'Down')).toBeVisible();
    assert.equal((await eventsOf(page, 'error')).length, 1);
    await page.evaluate(() => window.pass('New', 'stats'));
    await expect(said(page, 'alert', /Did you mean "stat"/)).toBeVisible();
  });
});
