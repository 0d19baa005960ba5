import type { Definition } from '../shapes/definition.ts'
import type { StandardSchema } from '../shapes/standard-schema.ts'
import { Misfit } from './misfit.ts'
import type { Converter } from './scalars.ts'

function validate(schema: StandardSchema, value: unknown): unknown {
  const result = schema['~standard'].validate(value)
  if (result instanceof Promise) {
    result.catch(() => {})
    throw new Misfit('the schema is asynchronous, or a step of it threw. Use a synchronous schema')
  }
  if (result.issues === undefined) return result.value
  const paths = result.issues.map(({ path = [] }) =>
    Array.from(path, (step) => String(typeof step === 'object' ? step.key : step)).join('.'),
  )
  const places = [...new Set(paths)].filter((path) => path !== '').slice(0, 5)
  const where = places.length === 0 ? '' : ` at ${places.map((path) => `"${path}"`).join(', ')}`
  throw new Misfit(`the schema refused it${where}. See \`issues\``, { issues: result.issues })
}

/** The last step for a complete value: `.into()`, then each `.pipe()`. `undefined` when the shape has neither. */
export function finisher(definition: Definition): Converter | undefined {
  const Class = definition.kind === 'struct' ? definition.into : undefined
  const { pipes } = definition
  if (Class === undefined && pipes.length === 0) return undefined
  return (value) => {
    let result = Class === undefined ? value : Object.assign(new Class(), value)
    for (const schema of pipes) result = validate(schema, result)
    return result
  }
}
