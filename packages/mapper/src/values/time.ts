import { isDate } from '../base/built-ins.ts'
import { expected, ValueError } from '../base/value-error.ts'
import { plainTimeFields, type TimeFields } from './plain-time.ts'

/** Where a time with no zone is: UTC, the process's zone, or a fixed number of minutes east of UTC. */
export type Zone = 'utc' | 'local' | number

const TIME =
  /^([+-]?\d{4,6})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)? ?(?:([Zz])|([+-])(\d\d)(?::?([0-5]\d))?(?::([0-5]\d))?)?)?( BC)?$/
const MIDNIGHT = /^(\d{4}-\d\d-\d\d)(?:[T ]00:00(?::00(?:\.0+)?)?(?:Z|\+00(?::?00)?)?)?$/
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
/** From 1 March of the year 0 to the start of 1970. */
const DAYS_TO_EPOCH = 719_468

function isRealDay(year: number, month: number, day: number): boolean {
  const leap = month === 2 && year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)
  return day >= 1 && day <= (leap ? 29 : (DAYS_IN_MONTH[month - 1] ?? 0))
}

/** What `Date.UTC` gives, but faster, and without its reading of the years 0 to 99 as 1900 to 1999. */
function utc(
  year: number,
  month: number,
  day: number,
  hour: number,
  minute: number,
  second: number,
  ms: number,
): number {
  // In years that start in March the leap day comes last, and every five months have 153 days.
  const years = month < 2 ? year - 1 : year
  const leapDays = Math.floor(years / 4) - Math.floor(years / 100) + Math.floor(years / 400)
  const days = years * 365 + leapDays + Math.floor((((month + 10) % 12) * 153 + 2) / 5) + day - 1 - DAYS_TO_EPOCH
  return (((days * 24 + hour) * 60 + minute) * 60 + second) * 1000 + ms
}

function timeFields(text: string): TimeFields | undefined {
  const parts = TIME.exec(text)
  if (parts === null) return undefined
  const seconds = Number(parts[10] ?? 0) * 3600 + Number(parts[11] ?? 0) * 60 + Number(parts[12] ?? 0)
  return {
    year: parts[13] === undefined ? Number(parts[1]) : 1 - Number(parts[1]),
    month: Number(parts[2]),
    day: Number(parts[3]),
    hour: Number(parts[4] ?? 0),
    minute: Number(parts[5] ?? 0),
    second: Number(parts[6] ?? 0),
    ms: parts[7] === undefined ? 0 : Number(parts[7].slice(0, 3).padEnd(3, '0')),
    offset: parts[8] === undefined && parts[9] === undefined ? undefined : parts[9] === '-' ? -seconds : seconds,
  }
}

/** Reads ISO 8601 or SQL time text. Digits past the millisecond are dropped. Gives `undefined` for anything else. */
export function parseTime(text: string, zone: Zone): Date | undefined {
  const fields = plainTimeFields(text) ?? timeFields(text)
  if (fields === undefined) return undefined
  const { year, month, day, hour, minute, second, ms } = fields
  if (!isRealDay(year, month, day) || hour > 23 || minute > 59 || second > 59) return undefined

  const offset = fields.offset ?? (zone === 'local' ? undefined : zone === 'utc' ? 0 : zone * 60)
  let date: Date
  if (offset === undefined) {
    date = new Date(year, month - 1, day, hour, minute, second, ms)
    if (year >= 0 && year < 100) {
      date.setFullYear(year, month - 1, day)
      date.setHours(hour, minute, second, ms)
    }
  } else {
    date = new Date(utc(year, month - 1, day, hour, minute, second, ms) - offset * 1000)
  }
  return Number.isNaN(date.getTime()) ? undefined : date
}

/** A `Date` whose UTC fields show what a clock in `zone` shows at `date`. */
export function wallClock(date: Date, zone: Zone): Date {
  if (zone === 'utc') return date
  if (zone !== 'local') return new Date(date.getTime() + zone * 60_000)
  // Not getTimezoneOffset(): it drops the seconds of the offsets that were in use before standard time.
  return new Date(
    utc(
      date.getFullYear(),
      date.getMonth(),
      date.getDate(),
      date.getHours(),
      date.getMinutes(),
      date.getSeconds(),
      date.getMilliseconds(),
    ),
  )
}

/** PostgreSQL's other styles of output: `03/10/2024`, `10.03.2024`, `03-10-2024` and `Sun Mar 10 09:30:00 2024`. */
const OTHER_STYLE = /^(?:\d\d[/.-]\d\d[/.-]\d{4}|[A-Z][a-z]{2} (?:[A-Z][a-z]{2} \d\d|\d\d [A-Z][a-z]{2}) )/

function unreadable(text: unknown, what: string): ValueError {
  if (typeof text === 'string' && OTHER_STYLE.test(text)) {
    return new ValueError(
      `the order of day and month is ambiguous. Store a ${what}; on PostgreSQL, set DateStyle to ISO`,
    )
  }
  if (typeof text === 'string' && /^-?\d+:\d\d/.test(text)) {
    return new ValueError('found a time of day with no date. Read it with t.string()')
  }
  return new ValueError(`found no real ${what}. Read a zero date or infinity with t.string()`)
}

export function toTimestamp(value: unknown, zone: Zone): Date {
  if (typeof value === 'number' || typeof value === 'bigint') {
    throw new ValueError(`expected a time, found a number. Give its unit, as in t.timestamp({ as: 'seconds' })`)
  }
  if (typeof value !== 'string' && !isDate(value)) throw expected('a time, as text or a Date', value)
  const date = typeof value === 'string' ? parseTime(value, zone) : value
  if (date !== undefined && !Number.isNaN(date.getTime())) return date
  throw unreadable(value, 'time in the form YYYY-MM-DD HH:MM:SS')
}

export function toDay(value: unknown, zone: Zone): string {
  if (typeof value !== 'string' && !isDate(value)) throw expected('a date', value)
  const text = typeof value === 'string' ? value : wallClock(toTimestamp(value, zone), zone).toISOString()
  const day = MIDNIGHT.exec(text)?.[1]
  if (day !== undefined && isRealDay(Number(day.slice(0, 4)), Number(day.slice(5, 7)), Number(day.slice(8)))) return day
  if (day !== undefined || parseTime(text, 'utc') === undefined) throw unreadable(text, 'date in the form YYYY-MM-DD')
  throw new ValueError(
    'expected a date, found a time of day, a zone or a year outside 0 to 9999. Use t.timestamp(), or cast to a date',
  )
}
