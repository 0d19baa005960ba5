import { ScanError } from '../base/errors.ts'
import { getProperty } from '../base/objects.ts'
import { aliasOf, type FieldInfo, fieldsBelow, lineOf, recurs } from './field-info.ts'
import { NameIndex } from './name-index.ts'
import type { Naming } from './naming.ts'

type Separator = '.' | '_'

/** The fields below one by their full names, down to where the shape recurs. */
interface Branch {
  readonly index: NameIndex<FieldInfo>
  readonly recursions: readonly FieldInfo[]
}

/** Only a root's branches are kept. Keeping those of a recursion would let look-ups fill memory. */
const roots = new WeakMap<FieldInfo, Record<Separator, Branch>>()

function branchOf(parent: FieldInfo, separator: Separator, naming: Naming): Branch {
  const fields = fieldsBelow(parent).filter((field) => !field.skipped)
  const index = new NameIndex(fields, (field) => aliasOf(field, separator), naming.comparable)
  return { index, recursions: fields.filter(recurs) }
}

/**
 * The field that a full name stands for, in the order that columns are matched: dotted and exact, dotted, prefixed.
 * Throws for a tie.
 */
export function findByName(tree: FieldInfo, name: string, naming: Naming): FieldInfo | undefined {
  const branches = roots.get(tree) ?? { '.': branchOf(tree, '.', naming), _: branchOf(tree, '_', naming) }
  roots.set(tree, branches)
  const wanted = naming.comparable(name)

  function alike({ index, recursions }: Branch, separator: Separator): FieldInfo[] {
    const entered = recursions.filter((field) => {
      const prefix = naming.comparable(aliasOf(field, separator))
      return wanted.length > prefix.length && wanted.startsWith(prefix)
    })
    return [...index.alike(name), ...entered.flatMap((field) => alike(branchOf(field, separator, naming), separator))]
  }

  const dotted = alike(branches['.'], '.')
  const exact = dotted.filter((field) => aliasOf(field) === name)
  const best = exact.length > 0 ? exact : name.includes('.') ? dotted : alike(branches._, '_')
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
