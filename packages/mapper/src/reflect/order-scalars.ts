import { identityOf } from '../base/identity.ts'

const DECIMAL = /^([+-]?)(\d*)(?:\.(\d*))?$/

export function order<T extends string | number | bigint | boolean>(a: T, b: T): number {
  return a < b ? -1 : a > b ? 1 : 0
}

/** `NaN` equals itself, and comes after every other number. */
export function orderNumbers(a: number | bigint, b: number | bigint): number {
  return order(Number.isNaN(a), Number.isNaN(b)) || order(a, b)
}

/** By exact value. Text that is no decimal comes last. */
export function orderDecimals(a: string, b: string): number {
  const left = DECIMAL.exec(a)
  const right = DECIMAL.exec(b)
  if (left === null || right === null) return order(left === null, right === null) || order(a, b)
  const scale = Math.max(left[3]?.length ?? 0, right[3]?.length ?? 0)
  const scaled = ([, sign, whole, fraction = '']: RegExpExecArray): bigint =>
    BigInt(`${sign}0${whole}${fraction.padEnd(scale, '0')}`)
  return order(scaled(left), scaled(right))
}

/** For things with no content to compare: an order that is arbitrary, and holds while the process runs. */
export function orderByIdentity(a: WeakKey, b: WeakKey): number {
  const name = (value: WeakKey): string =>
    typeof value === 'symbol' && Symbol.keyFor(value) !== undefined ? String(value) : String(identityOf(value))
  return order(name(a), name(b))
}
