import type { Definition } from '../shapes/definition.ts'
import type { StandardSchema } from '../shapes/standard-schema.ts'
import { Misfit } from './misfit.ts'
import type { Converter } from './scalars.ts'

/** With `showKeys`, the keys of the value are names of fields or columns. Any other key is data, and is not quoted. */
export function validate(schema: StandardSchema, value: unknown, showKeys = false): unknown {
  const result = schema['~standard'].validate(value)
  if ('then' in result) {
    result.then(undefined, () => {})
    throw new Misfit('the schema is asynchronous, or a step of it threw. Use a synchronous schema')
  }
  const { issues } = result
  if (issues === undefined) return result.value
  const steps = showKeys ? Array.from(issues, (issue) => issue.path?.[0]).filter((step) => step !== undefined) : []
  const keys = [...new Set(steps.map((step) => `"${String(typeof step === 'object' ? step.key : step)}"`))]
  const where = keys.length === 0 ? '' : ` at ${keys.slice(0, 5).join(', ')}`
  throw new Misfit(`the schema refused it${where}. See \`issues\``, { issues })
}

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
