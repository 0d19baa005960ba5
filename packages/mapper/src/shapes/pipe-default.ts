import { RowbindError } from '../errors.ts'
import { validate } from '../values/finish.ts'
import { copyData } from '../values/objects.ts'
import type { Modifiers } from './definition.ts'
import type { StandardSchema } from './standard-schema.ts'

/** Takes a default through the schemas that are piped after it, so that it has the type that they give. */
export function pipeDefault(fallback: Modifiers['fallback'], pipes: readonly StandardSchema[]): Modifiers['fallback'] {
  if (fallback === undefined || fallback.value === null) return fallback
  try {
    return { value: pipes.reduce((value, schema) => validate(schema, value), copyData(fallback.value)) }
  } catch (cause) {
    throw new RowbindError('The schema given to .pipe() refuses the default. Correct it, or put .default() last.', {
      cause,
    })
  }
}
