import { scanFailure } from '../base/value-error.ts'
import type { Definition } from '../shapes/definition.ts'
import { finisher } from '../values/finish.ts'
import type { GroupNode, ListNode, Node, Step } from './nodes.ts'

/** `.into()` and `.pipe()` of a row, a struct or a list, as a step that reports its failures. */
export function finishStep(definition: Definition, path: string): Step | undefined {
  const finish = finisher(definition, definition.kind !== 'many')
  if (finish === undefined) return undefined
  return (value, rowNumber) => {
    try {
      return finish(value)
    } catch (thrown) {
      throw scanFailure(thrown, undefined, path, rowNumber)
    }
  }
}

/** What is left to do to a full list: the steps that its elements put off, then its own. */
export function listStep(own: Step | undefined, element: ListNode['element']): Step | undefined {
  const each = element.kind === 'group' ? element.complete : undefined
  if (each === undefined) return own
  return (value, rowNumber) => {
    const list = (value as unknown[]).map((item) => each(item))
    return own === undefined ? list : own(list, rowNumber)
  }
}

/** Puts the steps of an object off until its lists are full. They then run innermost first. */
export function deferredSteps(
  own: Step | undefined,
  keys: readonly string[],
  children: readonly Node[],
): Pick<GroupNode, 'finish' | 'complete'> {
  const inner = children.flatMap((child, index): [string, Step][] =>
    'complete' in child && child.complete !== undefined ? [[keys[index] as string, child.complete]] : [],
  )
  if (own === undefined && inner.length === 0) return { finish: undefined, complete: undefined }
  const firstRows = new WeakMap<object, number>()
  return {
    finish(value, rowNumber) {
      firstRows.set(value as object, rowNumber)
      return value
    },
    complete(value) {
      const object = value as Record<string, unknown>
      const rowNumber = firstRows.get(object)
      // A null or a default came from no row, and is final as it is.
      if (rowNumber === undefined) return value
      firstRows.delete(object)
      for (const [key, step] of inner) {
        if (Object.hasOwn(object, key)) object[key] = step(object[key], rowNumber)
      }
      return own === undefined ? object : own(object, rowNumber)
    },
  }
}
