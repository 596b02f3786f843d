import assert from 'node:assert/strict';
import { it } from 'node:test';
import { button, control, expect, openWith, said } from '../support/list-page.js';

function library({ element, memory }) {
  const names = ['Jane Austen', 'Twin', 'Twin', ...Array.from({ length: 40 }, (_, at) => `Writer ${at}`)];
  const authors = memory(names.map((name, at) => ({ id: at + 1, name })));
  const books = (window.books = memory([{ id: 1, title: 'Emma', authorId: 9, published: '1815-12-23' }]));
  const loans = (window.loans = memory([{ id: 1, bookId: 1, borrower: 'Ann' }]));
  const create = async (loan) => {
    const stored = await loans.create(loan);
    if (window.dropsAnswer) throw new TypeError('Failed to fetch');
    return stored;
  };
  element.define('Books', {
    fields: { id: { type: 'auto' }, title: {}, authorId: { to: 'Authors' }, published: { type: 'date' } },
    children: [{ collection: 'Loans', field: 'bookId' }],
    ...books,
  });
  element.define('Authors', { fields: { id: { type: 'auto' }, name: {} }, ...authors });
  element.define('Loans', {
    fields: { id: { type: 'auto' }, bookId: { to: 'Books' }, borrower: {} },
    ...loans,
    create,
  });
}

const author = (page) => page.getByRole('combobox', { name: 'Author' });
const storedBook = (page) => page.evaluate(() => window.books.readOne(1));

it('never drops a name that was typed into a picker', async (t) => {
  const page = await openWith(t, library, { path: '/#/books/1/edit' });
  await expect(author(page)).toHaveValue('Writer 5');
  for (const text of ['Nobody', 'Twin']) {
    await author(page).fill(text);
    await author(page).press('ControlOrMeta+s');
    await expect(said(page, 'alert', 'One field needs attention')).toBeVisible();
    await expect(author(page)).toHaveAccessibleDescription(/Choose one from the list/);
    await expect(author(page)).toHaveValue(text);
    assert.equal((await storedBook(page)).authorId, 9);
  }
  await author(page).press('Escape');
  await expect(author(page)).toHaveValue('Writer 5');
  await author(page).fill('jane austen');
  await button(page, 'Save').click();
  await expect(said(page, 'status', 'Saved Emma')).toBeVisible();
  assert.equal((await storedBook(page)).authorId, 1);
});

it('keeps the drafts of two new records apart', async (t) => {
  const first = await openWith(t, library, { path: '/#/books/new' });
  const second = await first.context().newPage();
  await second.goto(first.url());
  await control(first, 'Title').fill('First');
  await control(first, 'Published').fill('2020-01-02');
  await control(second, 'Title').fill('Second');
  await expect.poll(() => first.evaluate(() => Object.keys(localStorage).length)).toBe(2);
  for (const [page, title, published] of [
    [first, 'First', '2020-01-02'],
    [second, 'Second', ''],
  ]) {
    page.once('dialog', (dialog) => dialog.accept());
    await page.reload();
    await button(page, 'Restore draft').click();
    await expect(control(page, 'Title')).toHaveValue(title);
    await expect(control(page, 'Published')).toHaveValue(published);
  }
});

it('guards a record’s year, its changed children and its unanswered writes', async (t) => {
  const page = await openWith(t, library, { path: '/#/books/1/edit' });
  await control(page, 'Published').fill('0024-03-04');
  await button(page, 'Save').click();
  await expect(control(page, 'Published')).toHaveAccessibleDescription(/all four digits/);
  await control(page, 'Published').fill('1815-12-23');

  await button(page, 'Remove Loan 1').click();
  await page.evaluate(() => window.loans.update(1, { id: 1, bookId: 1, borrower: 'Bob' }));
  await button(page, 'Save').click();
  await expect(said(page, 'alert', 'Someone else has just changed it')).toBeVisible();
  await expect(control(page, 'Borrower')).toHaveValue('Bob');
  assert.equal(await page.evaluate(async () => (await window.loans.read()).total), 1);

  await page.evaluate(() => (window.dropsAnswer = true));
  await button(page, 'Add loan').click();
  await page.keyboard.type('Cy');
  await button(page, 'Save').click();
  await expect(said(page, 'alert', 'It may have made the change all the same')).toBeVisible();

  await button(page.getByRole('dialog'), 'Delete').click();
  await expect(page.getByRole('alertdialog')).toContainText('Check its loans first');
});
