import { PartialFragment, Unknown } from './values.ts'

const LEADING = /^(?:[\s(]|--.*\n|\/\*[\s\S]*?\*\/)*/
const STATEMENT = new RegExp(
  `^(?:${[
    String.raw`select\s*(?:[*\d(:?$'"]|[\w.]+\s*[(,]|\s[\s\S]*\bfrom\b)`,
    String.raw`(?:insert|replace|merge)\s+(?:\w+\s+){0,2}into\s`,
    String.raw`update\s[\s\S]*\sset\b`,
    String.raw`delete\s+(?:\w+\s+)?from\s`,
    String.raw`with\s[\s\S]*\bas\s*(?:\w+\s*){0,2}\(`,
    String.raw`(?:create|alter|drop)\s+(?:\w+\s+){0,3}?(?:table|view|index|function|trigger|type|schema)\s`,
  ].join('|')})`,
  'i',
)
const CAPITALS = /^(?:SELECT|INSERT|UPDATE|DELETE|WITH|VALUES|CALL|TRUNCATE|PRAGMA|ATTACH|SET)\s+(?![/\s])/
/** Such as "Select one from the list". */
const SENTENCE = /^[A-Z][a-z]+ [a-z][a-z\s,.!?']*$/

/** Whether a value is a fragment, or text that reads as a statement as far as it is known. */
export function readsAsSql(value: unknown): boolean {
  if (value instanceof PartialFragment || (value instanceof Unknown && value.kind === 'fragment')) return true
  const given = value instanceof Unknown ? value.outline : value
  if (typeof given !== 'string') return false
  const text = given.replace(LEADING, '')
  return CAPITALS.test(text) || (STATEMENT.test(text) && !SENTENCE.test(text))
}
