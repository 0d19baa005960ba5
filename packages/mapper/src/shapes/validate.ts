import type { StandardSchema } from '../base/standard-schema.ts'
import { ValueError } from '../base/value-error.ts'

/** With `showKeys`, the keys of the value are names of fields or columns. Any other key is data, and is not quoted. */
export function validate(schema: StandardSchema, value: unknown, showKeys = false): unknown {
  const result = schema['~standard'].validate(value)
  if ('then' in result) {
    result.then(undefined, () => {})
    throw new ValueError('the schema is asynchronous, or a step of it threw. Use a synchronous schema')
  }
  const { issues } = result
  if (issues === undefined) return result.value
  const steps = showKeys ? Array.from(issues, (issue) => issue.path?.[0]).filter((step) => step !== undefined) : []
  const keys = [...new Set(steps.map((step) => `"${String(typeof step === 'object' ? step.key : step)}"`))]
  const where = keys.length === 0 ? '' : ` at ${keys.slice(0, 5).join(', ')}`
  throw new ValueError(`the schema refused it${where}. See \`issues\``, { issues })
}
