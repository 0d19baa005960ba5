import { RowbindError } from '../base/errors.ts'
import { copyData } from '../base/objects.ts'
import type { StandardSchema } from '../base/standard-schema.ts'
import { validate } from './validate.ts'

/** What `.default()` sets. Boxed, because the default may itself be `null`. */
export type Fallback = { readonly value: unknown } | undefined

/** Takes a default through the schemas that are piped after it, so that it has the type that they give. */
export function pipeDefault(fallback: Fallback, pipes: readonly StandardSchema[]): Fallback {
  if (fallback === undefined || fallback.value === null) return fallback
  try {
    return { value: pipes.reduce((value, schema) => validate(schema, value), copyData(fallback.value)) }
  } catch (cause) {
    throw new RowbindError('The schema given to .pipe() refuses the default. Correct it, or put .default() last.', {
      cause,
    })
  }
}
