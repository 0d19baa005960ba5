import { Mapper } from '@rowbind/core'
import { defaultMapper } from '@rowbind/mapper/internal'
import { Unknown } from '../partial/values.ts'
import { Callable, type HandleFacts, HandleValue, Members, type Reading } from './model.ts'

/** The mapper of a handle that is given these options. Options that are not known leave it to the program's mappers. */
function mapperOf(options: unknown, before: HandleFacts['mapper'], reading: Reading): HandleFacts['mapper'] {
  const mapper = options === undefined ? undefined : reading.member(options, 'mapper', 'mapper')
  // Code that is not followed may have put another in its place.
  if (options instanceof Members && !options.closed && mapper instanceof Mapper) return undefined
  if (mapper === undefined || mapper instanceof Mapper) return mapper ?? before
  return mapper instanceof Unknown && options instanceof Members && options.keys.includes('mapper') ? mapper : undefined
}

/** `wrap`, `connect` or `createDB`. The call's own code fills in `database`. */
export const opener = (driverName?: string): Callable =>
  new Callable(
    ([, options], reading) =>
      new HandleValue({ driverName, database: '', unsafe: false, mapper: mapperOf(options, defaultMapper, reading) }),
  )

export function handleMember(handle: HandleValue, name: string, text: string, reading: Reading): unknown {
  const { facts } = handle
  switch (name) {
    case 'driverName':
      return facts.driverName ?? reading.driverName
    case 'unsafe':
      return new Callable(() => new HandleValue({ ...facts, unsafe: true }))
    case 'with':
      return new Callable(
        ([options], now) => new HandleValue({ ...facts, mapper: mapperOf(options, facts.mapper, now) }),
      )
    case 'conn':
    case 'begin':
    case 'after':
      return new Callable(() => handle)
    case 'prepare':
      return new Callable(([sql]) => new HandleValue({ ...facts, prepared: { sql } }))
    case 'stmt':
      return new Callable(([statement]) => statement)
    default:
      return new Unknown(text)
  }
}
