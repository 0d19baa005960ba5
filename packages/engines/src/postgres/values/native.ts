import { isDeepStrictEqual, types } from 'node:util'
import { parseJsonWithLargeIntegers, parseTime, type Zone } from '@rowbind/core/internal'
import { parseArray } from './arrays.ts'
import * as oids from './oids.ts'

type Parser = (text: string) => unknown
type Native = (text: string, zone: Zone, chosen?: boolean) => unknown
/** Takes what the client's parser made of a text, and gives that or something more exact. A `zone` is the user's. */
type Correction = (parsed: unknown, text: string, zone: Zone | undefined) => unknown

const unrounded: Correction = (parsed, text) =>
  typeof parsed === 'number' && !Number.isSafeInteger(parsed) && /^-?\d+$/.test(text) ? BigInt(text) : parsed
const inZone: Correction = (parsed, text, zone) =>
  zone !== undefined && types.isDate(parsed) ? (parseTime(text, zone) ?? parsed) : parsed
/** A parser that gives anything but what `JSON.parse` gives has its own way with large integers. */
const exactJson: Correction = (parsed, text) => {
  const exact = parseJsonWithLargeIntegers(text)
  return exact !== undefined && isDeepStrictEqual(parsed, JSON.parse(text)) ? exact : parsed
}

const CORRECTIONS = new Map<number, Correction>([
  [oids.INT8, unrounded],
  [oids.NUMERIC, unrounded],
  [oids.DATE, inZone],
  [oids.TIMESTAMP, inZone],
  [oids.JSON_TEXT, exactJson],
  [oids.JSONB, exactJson],
])
for (const [array, element] of oids.ELEMENTS) {
  const correct = CORRECTIONS.get(element)
  if (correct === undefined) continue
  const each = (parsed: unknown, texts: unknown, zone: Zone | undefined): unknown => {
    if (typeof texts === 'string') return correct(parsed, texts, zone)
    return Array.isArray(parsed) && Array.isArray(texts)
      ? parsed.map((inner, index) => each(inner, texts[index], zone))
      : parsed
  }
  CORRECTIONS.set(array, (parsed, text, zone) => each(parsed, parseArray(text, undefined), zone))
}

/** Plans are cached by the identity of these functions, and a pool's clients share their parsers. */
const natives = new WeakMap<Parser, Map<Correction | undefined, Native>>()

/** What the client would give for a column, but with no integer rounded, and with times in the `timezone` if one is set. */
export function nativeOf(oid: number, parser: Parser): Native {
  const correct = CORRECTIONS.get(oid)
  const known = natives.get(parser) ?? new Map<Correction | undefined, Native>()
  const native =
    known.get(correct) ??
    (correct === undefined
      ? (text) => parser(text)
      : (text, zone, chosen) => correct(parser(text), text, chosen ? zone : undefined))
  natives.set(parser, known.set(correct, native))
  return native
}
