import type { Definition } from '../shapes/definition.ts'
import { validate } from '../shapes/validate.ts'
import type { Converter } from './converter.ts'

/** The last step for a complete value: `.into()`, then each `.pipe()`. `undefined` when the shape has neither. */
export function finisher(definition: Definition, showKeys = definition.kind === 'struct'): Converter | undefined {
  const Class = definition.kind === 'struct' ? definition.into : undefined
  const { pipes } = definition
  if (Class === undefined && pipes.length === 0) return undefined
  return (value) => {
    let result = Class === undefined ? value : Object.assign(new Class(), value)
    for (const schema of pipes) result = validate(schema, result, showKeys && schema === pipes[0])
    return result
  }
}
