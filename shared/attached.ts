/**
 * Like a `WeakMap`, but each value is a hidden property of its key, which copies and comparisons do not see. V8's quick
 * collection of young objects keeps every value of a `WeakMap`, so in a batch each file's survey and plan would live on
 * until a full one.
 */
export class Attached<Key extends object, Value> {
  private readonly slot = Symbol()

  get(key: Key): Value | undefined {
    return (key as Record<symbol, Value | undefined>)[this.slot]
  }

  has(key: Key): boolean {
    return this.slot in key
  }

  set(key: Key, value: Value): void {
    Object.defineProperty(key, this.slot, { value, writable: true })
  }
}
