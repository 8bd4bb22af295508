// Builds the Huffman codes of a deflate block.

const MOST_SYMBOLS = 288
const MOST_BITS = 15
/** The symbols in use, rarest first. Each word has a count above nine bits of symbol. */
const sorted = memory.data(4 * MOST_SYMBOLS, 16)
/** A word for each node of the tree: the leaves as in `sorted`, and then the nodes that join them. */
const weights = memory.data(8 * MOST_SYMBOLS, 16)
const parents = memory.data(8 * MOST_SYMBOLS, 16)

@inline
function get(words: usize, index: i32): i32 {
  return load<i32>(words + 4 * index)
}

@inline
function set(words: usize, index: i32, value: i32): void {
  store<i32>(words + 4 * index, value)
}

function sortSymbols(counts: usize, symbols: i32): i32 {
  let used = 0
  for (let symbol = 0; symbol < symbols; symbol++) {
    if (get(counts, symbol) == 0) continue
    const entry = (get(counts, symbol) << 9) | symbol
    let place = used++
    for (; place > 0 && get(sorted, place - 1) > entry; place--) set(sorted, place, get(sorted, place - 1))
    set(sorted, place, entry)
  }
  return used
}

/** Leaves each leaf's depth in `weights`, and returns the greatest. Counts below `least` are taken to be that. */
function measureDepths(used: i32, least: i32): i32 {
  for (let leaf = 0; leaf < used; leaf++) set(weights, leaf, max(get(sorted, leaf) >> 9, least))
  const root = 2 * used - 2
  // New nodes come out in rising order too, so the lightest is at the head of one of two queues.
  for (let node = used, leaf = 0, joined = used; node <= root; node++) {
    let weight = 0
    for (let side = 0; side < 2; side++) {
      const child = leaf < used && (joined == node || get(weights, leaf) <= get(weights, joined)) ? leaf++ : joined++
      weight += get(weights, child)
      set(parents, child, node)
    }
    set(weights, node, weight)
  }
  let deepest = 0
  set(weights, root, 0)
  for (let node = root - 1; node >= 0; node--) {
    set(weights, node, get(weights, get(parents, node)) + 1)
    deepest = max(deepest, get(weights, node))
  }
  return deepest
}

/** Deflate writes a code from its highest bit, into bytes that fill from their lowest. */
export function reversed(code: i32, length: i32): i32 {
  let bits = 0
  for (; length > 0; length--, code >>= 1) bits = (bits << 1) | (code & 1)
  return bits
}

/**
 * Replaces each symbol's count with its code, ready to be written, above eight bits for its length. At least two
 * symbols must have a count, and none may reach 2^22.
 */
export function countsToCodes(counts: usize, symbols: i32): void {
  const used = sortSymbols(counts, symbols)
  let least = 1
  while (measureDepths(used, least) > MOST_BITS) least *= 2
  for (let leaf = 0; leaf < used; leaf++) set(counts, get(sorted, leaf) & 511, get(weights, leaf))
  for (let length = 1, code = 0; length <= MOST_BITS; length++, code <<= 1) {
    for (let symbol = 0; symbol < symbols; symbol++) {
      if (get(counts, symbol) == length) set(counts, symbol, (reversed(code++, length) << 8) | length)
    }
  }
}
