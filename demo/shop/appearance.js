// The switches in the sidebar. Each only sets an attribute on the root: the rest is CSS, and the nearest `lang` and `dir`.
const root = document.documentElement;
const form = document.querySelector('#appearance');
const brand = document.querySelector('#almanac-brand').content.firstElementChild;

function apply() {
  const { look, density, language } = Object.fromEntries(new FormData(form));
  Object.assign(root.dataset, { look, density });
  Object.assign(root, { lang: language, dir: language === 'ar' ? 'rtl' : 'ltr' });
  if (look === 'almanac') document.querySelector('acp-admin').append(brand);
  else brand.remove();
}

for (const select of form.elements) {
  const key = `demo:${select.name}`;
  const kept = [...select.options].find(({ value }) => value === localStorage.getItem(key));
  if (kept) kept.selected = true;
  select.addEventListener('change', () => {
    apply();
    localStorage.setItem(key, select.value);
  });
}
apply();
