import { Unknown } from '../partial/values.ts'
import { DRIVERS } from '../verdict/drivers.ts'
import { fragments } from './fragments.ts'
import { opener } from './handles.ts'
import { Callable } from './model.ts'
import { builders, mapperClass } from './shapes.ts'

const adapter = (driverName: string): Record<string, unknown> => ({
  wrap: opener(driverName),
  connect: opener(driverName),
})

const EXPORTS: Readonly<Record<string, Readonly<Record<string, unknown>>>> = {
  '': {
    t: builders,
    sql: fragments,
    Mapper: mapperClass,
    createDB: opener(),
    json: new Callable((_, __, text) => new Unknown(text, 'data')),
  },
  ...Object.fromEntries(Object.values(DRIVERS).flatMap((names) => names.map((name) => [name, adapter(name)]))),
  driver: { fromDriver: new Callable(([, ...rest], reading, text) => opener().call(rest, reading, text)) },
  replicas: { replicas: new Callable(([primary]) => primary) },
  testing: { sandbox: new Callable(([db]) => db) },
}

/** What stands for one of rowbind's own exports. */
export function libraryValue(library: string, name: string): unknown {
  const exports = Object.hasOwn(EXPORTS, library) ? EXPORTS[library] : undefined
  return exports !== undefined && Object.hasOwn(exports, name) ? exports[name] : new Unknown(name)
}
