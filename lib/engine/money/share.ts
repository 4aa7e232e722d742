const INT64_LIMIT = 2n ** 63n;

type Wholes = BigInt64Array | bigint[];

/** The value at a rank, counted from the smallest, found without a full sort (quickselect). It reorders the values. */
function valueAtRank(values: Wholes, rank: number): bigint {
  let low = 0;
  let high = values.length - 1;
  for (let rounds = 0; low < high; rounds++) {
    // Only a contrived order needs this many rounds, and it must not make them quadratic.
    if (rounds > 100) return [...values].sort((a, b) => (a < b ? -1 : Number(a > b)))[rank] as bigint;
    const pivot = values[(low + high) >> 1] as bigint;
    let left = low;
    let right = high;
    while (left <= right) {
      while ((values[left] as bigint) < pivot) left++;
      while ((values[right] as bigint) > pivot) right--;
      if (left > right) break;
      const held = values[left] as bigint;
      values[left++] = values[right] as bigint;
      values[right--] = held;
    }
    if (rank <= right) high = right;
    else if (rank >= left) low = left;
    else break;
  }
  return values[rank] as bigint;
}

/** Shares an amount in proportion to the items' positive weights, by largest remainder, ties to the earlier. */
export function share<Item>(amount: bigint, items: Item[], weightOf: (item: Item) => bigint): ArrayLike<bigint> {
  const count = items.length;
  if (count === 1) return [amount];
  const sign = amount < 0n ? -1n : 1n;
  const size = amount * sign;
  let whole = 0n;
  for (const item of items) whole += weightOf(item);
  // Typed arrays spare a long quote an allocation for each number; on a short one, making them costs more.
  const isTyped = count > 64 && whole < INT64_LIMIT && size < INT64_LIMIT;
  const parts: Wholes = isTyped ? new BigInt64Array(count) : [];
  const remainders: Wholes = isTyped ? new BigInt64Array(count) : [];
  let rest = size;
  for (let i = 0; i < count; i++) {
    const product = size * weightOf(items[i] as Item);
    const part = product / whole;
    parts[i] = part * sign;
    remainders[i] = product - part * whole;
    rest -= part;
  }
  let leftover = Number(rest);
  if (leftover === 0) return parts;

  const least = valueAtRank(remainders.slice(), count - leftover);
  for (let i = 0; i < count; i++) if ((remainders[i] as bigint) > least) leftover--;
  for (let i = 0; i < count; i++) {
    const remainder = remainders[i] as bigint;
    if (remainder > least || (remainder === least && leftover-- > 0)) parts[i] = (parts[i] as bigint) + sign;
  }
  return parts;
}
