/** A catalog with one book, "Main", and one category. A product's `price` is its list price or its price's fields. */
export function catalogWith(products, more = {}) {
  const priceOf = (price) => (typeof price === "object" ? price : { listPrice: price });
  return {
    format: 1,
    priceBooks: [{ name: "Main", currency: "USD" }],
    categories: [{ name: "All" }],
    products: products.map(({ price: _, ...product }) => ({ name: product.code, categories: ["All"], ...product })),
    prices: products.flatMap(({ code, price = [] }) =>
      [price].flat().map((entry) => ({ priceBook: "Main", product: code, ...priceOf(entry) })),
    ),
    ...more,
  };
}

/** A cart on that book for the year 2026. A line's id is its product unless it has one. */
export function cartWith(lines, more = {}) {
  const withIds = (list) =>
    list.map((line) => ({ id: line.product, ...line, options: line.options && withIds(line.options) }));
  return { priceBook: "Main", today: "2026-01-01", startDate: "2026-01-01", lines: withIds(lines), ...more };
}
