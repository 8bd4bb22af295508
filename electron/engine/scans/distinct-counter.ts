const INDEX_BITS = 14
const REGISTERS = 1 << INDEX_BITS

/** FNV-1a, with a last mixing so that values which differ in one digit differ in their high bits too. */
export function hashOf(text: string): number {
  let hash = 0x811c9dc5
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193)
  hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b)
  hash = Math.imul(hash ^ (hash >>> 13), 0xc2b2ae35)
  return (hash ^ (hash >>> 16)) >>> 0
}

/** Estimates how many different values there are, to about 1%, in 16 KB. This is HyperLogLog. */
export class DistinctCounter {
  readonly registers = new Uint8Array(REGISTERS)

  add(value: string): void {
    const hash = hashOf(value)
    const index = hash >>> (32 - INDEX_BITS)
    const rank = Math.min(Math.clz32(hash << INDEX_BITS), 32 - INDEX_BITS) + 1
    if (rank > this.registers[index]) this.registers[index] = rank
  }

  merge(other: Uint8Array): void {
    const { registers } = this
    for (let at = 0; at < REGISTERS; at++) if (other[at] > registers[at]) registers[at] = other[at]
  }

  estimate(): number {
    const sum = this.registers.reduce((total, rank) => total + 2 ** -rank, 0)
    const unused = this.registers.filter((rank) => rank === 0).length
    const estimate = ((0.7213 / (1 + 1.079 / REGISTERS)) * REGISTERS ** 2) / sum
    return Math.round(estimate < 3 * REGISTERS && unused > 0 ? REGISTERS * Math.log(REGISTERS / unused) : estimate)
  }
}
