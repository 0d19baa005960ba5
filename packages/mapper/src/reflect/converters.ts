import type { Definition } from '../shapes/definition.ts'
import { finisher } from '../values/finish.ts'
import { type Converter, scalarConverter } from '../values/scalars.ts'

/** The converters that scanning uses for a shape. */
interface Converters {
  readonly utc: Converter
  readonly local: Converter
  /** `.into()` and `.pipe()`. */
  readonly finish: Converter
}

const kept = new WeakMap<Definition, Converters>()
const unchanged: Converter = (value) => value

export function convertersOf(definition: Definition): Converters {
  let converters = kept.get(definition)
  if (converters === undefined) {
    converters = {
      utc: scalarConverter(definition, 'utc') ?? unchanged,
      local: scalarConverter(definition, 'local') ?? unchanged,
      finish: finisher(definition) ?? unchanged,
    }
    kept.set(definition, converters)
  }
  return converters
}
