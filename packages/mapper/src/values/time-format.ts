import { expected, ValueError } from '../base/value-error.ts'
import type { TimeFormat } from '../shapes/shape.ts'
import type { Converter } from './converter.ts'
import { toTimestamp, wallClock, type Zone } from './time.ts'

/** How times are kept, besides what a field says. */
export interface TimeRules {
  readonly zone: Zone
  /** Left out, `'text'`. */
  readonly timeFormat?: TimeFormat | undefined
  /** Whether time text may carry an offset and a year outside 0 to 9999. */
  readonly timeOffsets?: boolean | undefined
}

const pad = (number: number, length = 2): string => String(number).padStart(length, '0')

function offsetText(milliseconds: number): string {
  const seconds = Math.abs(milliseconds) / 1000
  const text = `${milliseconds < 0 ? '-' : '+'}${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`
  return seconds % 60 === 0 ? text : `${text}:${pad(seconds % 60)}`
}

function checkYear(year: number): void {
  if (!(year >= 0 && year <= 9999)) throw new ValueError('this engine stores only the years 0 to 9999')
}

/**
 * Writes a time as `YYYY-MM-DD HH:MM:SS.mmm`. On SQLite this text is what is stored. Zero milliseconds are left out,
 * so that it equals, and sorts with, what SQLite's own functions write.
 */
function timeText(date: Date, { zone, timeOffsets }: TimeRules): string {
  const wall = wallClock(date, zone)
  const year = wall.getUTCFullYear()
  if (!timeOffsets || Number.isNaN(year)) checkYear(year)
  const ms = wall.getUTCMilliseconds()
  const day = `${pad(wall.getUTCMonth() + 1)}-${pad(wall.getUTCDate())}`
  const rest = `${day} ${pad(wall.getUTCHours())}:${pad(wall.getUTCMinutes())}:${pad(wall.getUTCSeconds())}${ms === 0 ? '' : `.${pad(ms, 3)}`}`
  if (!timeOffsets) return `${pad(year, 4)}-${rest}`
  return `${pad(year < 1 ? 1 - year : year, 4)}-${rest}${offsetText(wall.getTime() - date.getTime())}${year < 1 ? ' BC' : ''}`
}

/** What is stored for a time. */
export function storedTime(date: Date, format: TimeFormat | undefined, rules: TimeRules): string | number {
  const ms = date.getTime()
  if (Number.isNaN(ms)) throw new ValueError('it is an invalid Date. Pass a valid one, or null')
  switch (format) {
    case 'milliseconds':
      return ms
    case 'seconds':
      return Math.floor(ms / 1000)
    case 'iso':
      // Other years are written with a sign, and would sort before all the rest.
      checkYear(date.getUTCFullYear())
      return date.toISOString()
    default:
      return timeText(date, rules)
  }
}

export function countsFromEpoch(format: TimeFormat | undefined): boolean {
  return format === 'seconds' || format === 'milliseconds'
}

/** Reads a time. Text is read in any format, as a column's default may write it. A number needs its unit. */
export function timeReader(own: TimeFormat | undefined, rules: TimeRules): Converter {
  // A column with no zone drops the Z of what a field wrote as ISO.
  const zone = own === 'iso' ? 'utc' : rules.zone
  const format = own ?? rules.timeFormat
  if (!countsFromEpoch(format)) return (value) => toTimestamp(value, zone)
  const unit = format === 'seconds' ? 1000 : 1
  return (value) => {
    const isCount = typeof value === 'string' ? /^-?\d+(?:\.\d+)?$/.test(value) : typeof value !== 'object'
    if (!isCount) return toTimestamp(value, zone)
    if (typeof value === 'boolean') throw expected(`a number of ${format}`, value)
    const date = new Date(Math.round(Number(value) * unit))
    if (!Number.isNaN(date.getTime())) return date
    throw new ValueError(`as ${format} since 1970, the number is no time that a Date can hold. Check the unit`)
  }
}
