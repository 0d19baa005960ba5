// How the handle's own copy of pg is set up. It need not be the copy that this package imports.
import type { TypeParsers } from '@rowbind/engines/postgres'
import { oids } from '@rowbind/engines/postgres'
import type { ClientClass } from './client.ts'

const DAYS = ['2020-01-01', '2020-07-01']

/** pg shows what it makes of a parameter only to a connection, so a query is submitted to one that does nothing. */
function writesUtc({ Query }: ClientClass): boolean {
  let written: unknown[] = []
  const bind = ({ valueMapper }: { valueMapper(value: unknown): unknown }): void => {
    written = DAYS.map((day) => valueMapper(new Date(day)))
  }
  const connection = new Proxy(
    { bind, stream: { cork() {}, uncork() {} } },
    { get: (own, key) => Reflect.get(own, key) ?? (() => {}) },
  )
  new Query({ text: 'SELECT $1', values: [0] }).submit(connection)
  return written.length > 0 && written.every((text) => String(text).endsWith('+00:00'))
}

function readsUtc(parsers: TypeParsers): boolean {
  const parse = parsers.getTypeParser(oids.TIMESTAMP, 'text')
  return DAYS.every((day) => {
    const parsed = parse(`${day} 00:00:00`) as { epochMilliseconds?: number; valueOf(): unknown }
    return (parsed.epochMilliseconds ?? parsed.valueOf()) === Date.parse(day)
  })
}

/** A user's parser or class may throw at what it is asked here, and then it has not said yes. */
function says(test: () => boolean): boolean {
  try {
    return test()
  } catch {
    return false
  }
}

/** pg takes a time with no zone as local, unless it has been set up to read or write UTC. */
export function zoneOf(Client: ClientClass, parsers: () => TypeParsers): 'utc' | 'local' {
  if (DAYS.every((day) => new Date(day).getTimezoneOffset() === 0)) return 'local'
  return says(() => writesUtc(Client)) || says(() => readsUtc(parsers())) ? 'utc' : 'local'
}
