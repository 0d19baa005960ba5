export const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`))
const [MINUS, POINT, ZERO] = [45, 46, 48]

/**
 * `Number(text)`, which is slow enough to be a tenth of a large read, with short plain digits read here. Up to 15
 * digits and their power of ten are both exact, so one division rounds as the full algorithm does.
 */
export function readNumber(text: string): number {
  const { length } = text
  if (length > 15) return Number(text)
  const negative = text.charCodeAt(0) === MINUS
  let digits = 0
  let point = -1
  for (let at = negative ? 1 : 0; at < length; at++) {
    const code = text.charCodeAt(at)
    if (code >= ZERO && code <= ZERO + 9) digits = digits * 10 + (code - ZERO)
    else if (code === POINT) point = at
    else return Number(text)
  }
  const size = point < 0 ? digits : digits / (POWERS_OF_TEN[length - 1 - point] as number)
  return negative ? -size : size
}
