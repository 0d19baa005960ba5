import { defaultMapper, RULES } from '../names/mapper.ts'
import type { Definition } from '../shapes/definition.ts'
import type { Converter } from '../values/converter.ts'
import { decoder } from '../values/decode.ts'
import type { EncodeContext } from '../values/encode.ts'
import { finisher } from '../values/finish.ts'
import { scalarConverter } from '../values/scalars.ts'

/** The converters that scanning uses for a shape. */
interface Converters {
  readonly utc: Converter
  readonly local: Converter
  /** `.into()` and `.pipe()`. */
  readonly finish: Converter
}

const kept = new WeakMap<Definition, Converters>()
const unchanged: Converter = (value) => value

/** A `t.json` with a shape inside has the text that its column holds, with keys by the default mapper. */
export function jsonContext(zone: 'utc' | 'local'): EncodeContext {
  return { zone, naming: defaultMapper[RULES].naming, arrays: false }
}

function reader(definition: Definition, zone: 'utc' | 'local'): Converter {
  if (definition.kind === 'json') return decoder({ ...definition, pipes: [] }, jsonContext(zone)).value
  return scalarConverter(definition, { zone }) ?? unchanged
}

export function convertersOf(definition: Definition): Converters {
  let converters = kept.get(definition)
  if (converters === undefined) {
    converters = {
      utc: reader(definition, 'utc'),
      local: reader(definition, 'local'),
      finish: finisher(definition) ?? unchanged,
    }
    kept.set(definition, converters)
  }
  return converters
}
