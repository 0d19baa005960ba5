import type { AnyShape } from '../shapes/shape.ts'
import { MAX_DEPTH } from '../shapes/shape.ts'
import { parseTag, type Tag } from '../shapes/tags.ts'
import { definitionOf } from './parts.ts'

/**
 * The tag of a shape under `key`, or `undefined`. A list or a map with no such tag has that of its element.
 *
 * @example
 * ```ts
 * import { t } from 'rowbind'
 * import { readTag } from 'rowbind/reflect'
 *
 * readTag(t.string().tag('form', 'mail,size=40'), 'form')?.options.get('size') // '40'
 * ```
 */
export function readTag(shape: AnyShape, key: string): Tag | undefined {
  let definition = definitionOf(shape)
  // A list can be its own element, through t.lazy.
  for (let depth = 0; depth < MAX_DEPTH && !definition.tags.has(key) && 'element' in definition; depth++) {
    definition = definitionOf(definition.element)
  }
  const text = definition.tags.get(key)
  return text === undefined ? undefined : parseTag(text)
}
