/** A time's fields as they were written, not yet checked. */
export interface TimeFields {
  readonly year: number
  readonly month: number
  readonly day: number
  readonly hour: number
  readonly minute: number
  readonly second: number
  readonly ms: number
  /** Seconds east of UTC, if the text gives them. */
  readonly offset: number | undefined
}

const PLAIN = /^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d(?:\.\d+)?(?:[+-]\d\d)?$/
const FRACTION = 20

const twoDigits = (text: string, at: number): number => (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48

/**
 * Reads the form in which the engines write nearly every time, `2024-03-10 09:30:00.25+01`, by position. It is here for
 * speed: capturing the fields and converting each takes several times as long. Any other form gives `undefined`.
 */
export function plainTimeFields(text: string): TimeFields | undefined {
  if (!PLAIN.test(text)) return undefined
  const sign = text[text.length - 3]
  const end = sign === '+' || sign === '-' ? text.length - 3 : text.length
  let ms = 0
  for (let at = FRACTION; at < FRACTION + 3; at++) ms = ms * 10 + (at < end ? text.charCodeAt(at) - 48 : 0)
  return {
    year: twoDigits(text, 0) * 100 + twoDigits(text, 2),
    month: twoDigits(text, 5),
    day: twoDigits(text, 8),
    hour: twoDigits(text, 11),
    minute: twoDigits(text, 14),
    second: twoDigits(text, 17),
    ms,
    offset: end === text.length ? undefined : twoDigits(text, end + 1) * (sign === '-' ? -3600 : 3600),
  }
}
