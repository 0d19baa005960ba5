const identities = new WeakMap<WeakKey, number>()
let lastIdentity = 0

/** A number that no other object has, and 0 for `undefined`. */
export function identityOf(value: WeakKey | undefined): number {
  if (value === undefined) return 0
  if (!identities.has(value)) identities.set(value, ++lastIdentity)
  return identities.get(value) as number
}
