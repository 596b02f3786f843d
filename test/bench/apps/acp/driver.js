export default () => {
  // By a known path: a search through all shadow roots would be timed along with the app.
  const inside = (...tags) => tags.reduce((root, tag) => root?.querySelector(tag)?.shadowRoot, document);
  const part = (tag) => inside('acp-admin', 'acp-collection', tag);
  return {
    firstRow: () => part('acp-table')?.querySelector('td[data-label="Reference"]')?.textContent,
    rowCount: () => part('acp-table').querySelectorAll('tbody tr').length,
    next: () => part('acp-paginator').querySelector('[aria-label="Next page"]'),
    header: (_field, index) => part('acp-table').querySelectorAll('th button')[index],
    input: (name) => part('acp-form')?.querySelector(`input[name="${name}"]`),
  };
};
