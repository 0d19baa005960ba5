import { ValueError } from '../base/value-error.ts'
import type { Definition } from '../shapes/definition.ts'
import { parseTime } from '../values/time.ts'
import { convertersOf } from './converters.ts'
import type { Settings } from './options.ts'

const BOOLEANS = new Map<string, boolean>([
  ...['true', 't', 'yes', 'y', 'on', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', 'off', '0'].map((word) => [word, false] as const),
])

const GROUPED_DIGITS = /^[+-]?\d+(?:[,' \u00a0\u202f]|\.\d+[.,])\d[\d,.' \u00a0\u202f]*$/
/** One in some countries, and one thousand in others. */
const WHOLE_OR_THOUSANDS = /^[+-]?[1-9]\d{0,2}\.000$/
const LOCAL_DATE = /^\d{1,2}[/.-]\d{1,2}[/.-]\d{2,4}(?!\d)/

function parseNumeric(definition: Definition, text: string): unknown {
  const whole = definition.kind === 'int' || definition.kind === 'bigint'
  if (GROUPED_DIGITS.test(text) || (whole && WHOLE_OR_THOUSANDS.test(text))) {
    throw new ValueError(
      'the number is ambiguous. Write it with no thousands separator, and a point before any fraction',
    )
  }
  const value = convertersOf(definition).utc(text)
  if (value === 0 && /^[^eE]*[1-9]/.test(text)) throw new ValueError('it is too small for a number. Use t.decimal()')
  return value
}

/** With the year first, the month is next in every country. */
const YEAR_FIRST = /^(\d{4})([/.-])(\d\d?)\2(\d\d?)(?!\d)/

function checkTime(given: string, form: string): string {
  const text = given.replace(
    YEAR_FIRST,
    (_, year, _sign, month, day) => `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`,
  )
  if (parseTime(text, 'utc') !== undefined) return text
  const problem = LOCAL_DATE.test(text) ? 'the order of day and month is ambiguous' : 'found no real date'
  throw new ValueError(`${problem}. Write it as ${form}`)
}

/** Reads text into a shape that holds one value. Spaces around anything but text are dropped. */
export function parseScalar(definition: Definition, text: string, { timezone }: Settings): unknown {
  const convert = convertersOf(definition)[timezone]
  switch (definition.kind) {
    case 'int':
    case 'bigint':
    case 'number':
    case 'decimal':
      return parseNumeric(definition, text.trim())
    case 'boolean': {
      const value = BOOLEANS.get(text.trim().toLowerCase())
      if (value === undefined) throw new ValueError('expected a boolean. Write true or false, yes or no, or 1 or 0')
      return value
    }
    case 'timestamp':
      return convert(checkTime(text.trim(), 'YYYY-MM-DD HH:MM:SS'))
    case 'date':
      return convert(checkTime(text.trim(), 'YYYY-MM-DD'))
    case 'bytes': {
      const digits = /^(?:\\x)?([\da-f]*)$/i.exec(text.trim())?.[1]
      if (digits === undefined || digits.length % 2 !== 0)
        throw new ValueError('expected bytes. Write two hex digits each')
      return new Uint8Array(Buffer.from(digits, 'hex'))
    }
    case 'enum':
      return convert(definition.values.includes(text) ? text : text.trim())
    case 'gzipText':
      return text
    default:
      return convert(text)
  }
}
