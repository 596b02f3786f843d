import { languages } from './phrases.js';
import { Filter } from '../../dist/acp.js';
import { seeded } from './random.js';

const { between, chance, next, pick } = seeded(20240310);
const DAY = 86_400_000;
const today = Math.floor(Date.now() / DAY) * DAY;
const words = (text) => text.split(', ');

const given = words(
  'Amara, Anders, Beatriz, Callum, Chiara, Dara, Elif, Emeka, Freya, Gustavo, Hana, Imran, Inès, Jonas, Kaori, Leila, Lucas, Maren, Mateo, Nadia, Niamh, Omar, Priya, Rafael, Saskia, Tomás, Wei, Yara, Zoë',
);
const family = words(
  'Abara, Bergström, Castillo, Dubois, Eriksen, Farrow, Gonçalves, Haddad, Ishikawa, Jansen, Kowalski, Lindqvist, Moreau, Nakamura, Okafor, Petrov, Quinn, Rossi, Schäfer, Thorne, Varga, Whitlock, Yilmaz',
);
const regionNames = languages.map((language) => [
  language,
  new Intl.DisplayNames(language, { type: 'region' }),
]);
export const countries = Object.fromEntries(
  ['CA', 'DE', 'FR', 'GB', 'JP', 'NL', 'US'].map((code) => [
    code,
    Object.fromEntries(regionNames.map(([language, names]) => [language, names.of(code)])),
  ]),
);
const cities = {
  CA: words('Toronto, Vancouver, Montréal'),
  DE: words('Berlin, Hamburg, Köln'),
  FR: words('Paris, Lyon, Nantes'),
  GB: words('London, Bristol, Edinburgh'),
  JP: words('Tokyo, Kyoto, Sapporo'),
  NL: words('Amsterdam, Utrecht'),
  US: words('Portland, Chicago, Austin, Boston'),
};

export const customers = Array.from({ length: 240 }, (_, index) => {
  const name = `${given[index % given.length]} ${family[(index * 7) % family.length]}`;
  const country = pick(Object.keys(countries));
  return {
    id: index + 1,
    name,
    email: `${Filter.slug(name).replace('-', '.')}@example.com`,
    city: pick(cities[country]),
    country,
    tier: pick(words('standard, standard, standard, standard, plus, plus, trade')),
    newsletter: chance(0.55),
    joined: new Date(today - between(370, 1400) * DAY).toISOString().slice(0, 10),
    notes: chance(0.15)
      ? pick(['Prefers to be called after noon.', 'Leave parcels with the neighbour.'])
      : '',
  };
});

const ranges = {
  Kitchen: [words('Stoneware, Enamel, Copper, Glazed'), words('mug, jug, bowl, teapot, platter')],
  Garden: [words('Terracotta, Zinc, Cedar'), words('planter, trough, seed tray, bird feeder')],
  Textiles: [words('Linen, Wool, Cotton'), words('throw, apron, cushion, table runner')],
  Lighting: [words('Brass, Opal, Rattan'), words('pendant, desk lamp, lantern')],
  Stationery: [words('Walnut, Cork, Felt'), words('pen tray, desk mat, bookend')],
};
export const categories = Object.keys(ranges);

export const products = Object.entries(ranges)
  .flatMap(([category, [materials, things]]) =>
    things.flatMap((thing) => materials.map((material) => ({ category, material, thing }))),
  )
  .map(({ category, material, thing }, index) => ({
    id: index + 1,
    name: `${material} ${thing}`,
    sku: `${category.slice(0, 3).toUpperCase()}-${1001 + index * 13}`,
    category,
    price: `${between(9, category === 'Lighting' ? 180 : 70)}.${pick(['00', '50', '95'])}`,
    stock: chance(0.1) ? between(0, 4) : between(8, 260),
    published: chance(0.9),
    tags: ['handmade', 'bestseller', 'gift idea', 'new', 'recycled'].filter(() => chance(0.25)),
    image: `shop/images/${Filter.slug(thing)}.svg`,
    description: `Our ${material.toLowerCase()} ${thing}, made in small batches.`,
  }));

const ORDER_COUNT = 1800;

function statusAt(age) {
  if (chance(0.05)) return pick(['cancelled', 'refunded']);
  if (age < 3) return pick(['pending', 'paid', 'paid', 'shipped']);
  return age < 8 ? pick(['shipped', 'shipped', 'delivered']) : 'delivered';
}

export const lines = [];

export const totalOf = (items) =>
  (items.reduce((cents, { price, quantity }) => cents + Math.round(price * 100) * quantity, 0) / 100).toFixed(
    2,
  );

export const orders = Array.from({ length: ORDER_COUNT }, (_, index) => {
  // Sales grow over the year, so recent orders lie closer together.
  const age = 365 * (1 - ((index + next()) / ORDER_COUNT) ** 0.8);
  const customer = pick(customers);
  const items = Array.from({ length: between(1, 4) }, (_, at) => {
    const { id: productId, price } = pick(products);
    return { id: lines.length + at + 1, orderId: index + 1, productId, quantity: between(1, 3), price };
  });
  lines.push(...items);
  return {
    id: index + 1,
    reference: `FH-${10_001 + index}`,
    customerId: customer.id,
    status: statusAt(age),
    total: totalOf(items),
    shipping: pick(words('standard, standard, express, pickup')),
    placedAt: new Date(today - Math.round((age * DAY) / 60_000) * 60_000).toISOString(),
    gift: chance(0.08),
    note: '',
  };
});

export const featured = words(
  'Autumn table, Gifts under $50, New in lighting, For the balcony, The tidy desk, Slow Sunday breakfast, Wool and linen, Last few',
).map((title, index) => ({
  id: index + 1,
  title,
  category: categories[index % categories.length],
  live: index < 6,
  position: (index + 1) * 10,
}));

export const activity = orders.slice(-400).map((order, index) => {
  const [level, event] = chance(0.08)
    ? pick([
        ['warning', 'Payment retried'],
        ['error', 'Card declined'],
      ])
    : ['info', 'Order placed'];
  const details = {
    total: order.total,
    shipping: order.shipping,
    channel: pick(['web', 'web', 'app', 'phone']),
  };
  return { id: index + 1, at: order.placedAt, level, event, subject: order.reference, details };
});

/** Made only when asked for, as there are 100,000. */
export function visits() {
  const random = seeded(7);
  const pages = products.map(({ name }) => `/products/${Filter.slug(name)}`);
  const codes = Object.keys(countries);
  return Array.from({ length: 100_000 }, (_, index) => ({
    id: index + 1,
    page: random.pick(pages),
    source: random.pick(['Search', 'Search', 'Direct', 'Newsletter', 'Social']),
    country: random.pick(codes),
    seconds: random.between(3, 600),
    at: new Date(today - (100_000 - index) * 300_000).toISOString(),
  }));
}
