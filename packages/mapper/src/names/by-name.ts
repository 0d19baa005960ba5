import { ScanError } from '../errors.ts'
import { getProperty } from '../values/objects.ts'
import { aliasOf, type FieldInfo, lineOf } from './field-info.ts'
import type { Naming } from './naming.ts'

/**
 * The field that a full name stands for, in the order that columns are matched: dotted and exact, dotted, prefixed.
 * Throws for a tie.
 */
export function findByName(tree: FieldInfo, name: string, naming: Naming): FieldInfo | undefined {
  const wanted = naming.comparable(name)

  function matching(parent: FieldInfo, prefix: string, separator: string): FieldInfo[] {
    return parent.children.flatMap((field) => {
      const spelled = naming.comparable(prefix + field.name)
      if (field.skipped || !wanted.startsWith(spelled)) return []
      return spelled === wanted ? [field] : matching(field, prefix + field.name + separator, separator)
    })
  }

  const dotted = matching(tree, '', '.')
  const exact = dotted.filter((field) => aliasOf(field) === name)
  const best = exact.length > 0 ? exact : name.includes('.') ? dotted : matching(tree, '', '_')
  if (best.length < 2) return best[0]
  const paths = best.map((field) => `"${field.path}"`).join(', ')
  const aliases = best.map((field) => `"${aliasOf(field)}"`).join(' or ')
  throw new ScanError(`The fields ${paths} match the name ${JSON.stringify(name)} equally well. Write ${aliases}.`, {
    column: name,
  })
}

/** What an object holds in a field, or `undefined` if a parent is missing. Inside a has-many, one for each element. */
export function valueOfField(source: unknown, field: FieldInfo): unknown {
  function read(value: unknown, [next, ...rest]: readonly FieldInfo[]): unknown {
    if (next === undefined) return value
    if (typeof value !== 'object' || value === null) return undefined
    const inner = getProperty(value, next.key)
    return rest.length > 0 && Array.isArray(inner) ? inner.map((element) => read(element, rest)) : read(inner, rest)
  }
  return read(source, lineOf(field))
}
