import type { AnyShape } from '@rowbind/mapper'
import { describe, getProperty, isMap } from '@rowbind/mapper/internal'
import { readInputs } from '../binding/fill.ts'
import { Fragment, isFragment, type Origin, type Parts } from '../binding/fragment.ts'
import { rowInput } from '../binding/inputs.ts'
import { perShape } from '../binding/per-shape.ts'
import { quoteName } from '../binding/quoting.ts'
import { refuseTwins, rowColumns, type ShapeColumn, shapeColumns, structOf } from '../binding/shape-columns.ts'
import { checkNamedSource } from '../binding/statement.ts'
import { BindError } from '../errors.ts'
import { readersFirst } from './assignment-order.ts'

/** Gathers the parts of a fragment, whose text rowbind writes itself. */
class Builder implements Parts {
  readonly trusted = true
  readonly strings = ['']
  readonly values: unknown[] = []
  readonly origins: Origin[] = []

  text(sql: string): void {
    this.strings[this.strings.length - 1] += sql
  }

  value(value: unknown, origin: Origin): void {
    this.values.push(value)
    this.origins.push(origin)
    this.strings.push('')
  }
}

const rowOf = /* @__PURE__ */ perShape((shape, context) =>
  rowColumns(shape, context, 'sql.values()').map((field) => ({
    ...rowInput(field),
    name: quoteName(field.column, context.dialect),
  })),
)

export function values(shape: AnyShape, given: object): Fragment {
  structOf(shape, 'given to sql.values()')
  const isList = typeof given === 'object' && given !== null && Symbol.iterator in given && !isMap(given)
  const items: unknown[] = isList ? [...(given as Iterable<unknown>)] : [given]
  return new Fragment((context) => {
    if (items.length === 0) throw new BindError('sql.values() has no item. Skip the statement, or use bulkInsert().')
    const inputs = rowOf(shape, context)
    const inputsOf = (index: number): typeof inputs =>
      isList ? inputs.map((input) => ({ ...input, label: `${input.label} of item ${index}` })) : inputs
    const rows = items.map((item, index) => {
      checkNamedSource(item, 'An item of sql.values()', 'Pass an object, or an array of them')
      const own = inputsOf(index)
      return { inputs: own, row: readInputs(own, item) }
    })
    // A row needs one column, even if all of it is defaults.
    const present = [...inputs.keys()].filter((at) => rows.some(({ row }) => row[at] !== undefined))
    const written = present.length > 0 ? present : [0]
    const parts = new Builder()
    parts.text(`(${written.map((at) => inputs[at]?.name).join(', ')}) VALUES `)
    for (const [index, { inputs: origins, row }] of rows.entries()) {
      for (const at of written) {
        parts.text(at !== written[0] ? ', ' : index === 0 ? '(' : '), (')
        if (row[at] === undefined) parts.text('DEFAULT')
        else parts.value(row[at], origins[at] as Origin)
      }
    }
    parts.text(')')
    return parts
  })
}

const fieldsOf = /* @__PURE__ */ perShape(shapeColumns)

/** What a patch holds for a field. Only exact keys count: a patch often comes from outside. */
function patched(patch: object, field: ShapeColumn): unknown {
  const { parent, key } = field
  const owner = parent === undefined ? patch : patched(patch, parent)
  if (owner === undefined) return undefined
  if (owner === null && parent?.definition.nullable) return null
  if (typeof owner === 'object' && owner !== null && !Array.isArray(owner) && !isFragment(owner)) {
    return isMap(owner) ? owner.get(key) : getProperty(owner, key)
  }
  throw new BindError(`Cannot bind the field "${parent?.path}": expected an object, found ${describe(owner)}.`)
}

export function set(shape: AnyShape, patch: object): Fragment {
  structOf(shape, 'given to sql.set()')
  return new Fragment((context) => {
    checkNamedSource(patch, 'The patch of sql.set()', 'Pass an object')
    const fields = fieldsOf(shape, context)
    const changed = fields.filter((field) => patched(patch, field) !== undefined)
    if (changed.length === 0) {
      const paths = fields.filter((field) => !field.spansRows).map((field) => field.path)
      throw new BindError(`The patch has nothing to set. Give one or more of: ${paths.join(', ')}.`)
    }
    refuseTwins(changed)
    // This is what holds the patch against the pipes of its structs.
    readInputs(changed.map(rowInput), patch)
    const parts = new Builder()
    const ordered = context.dialect.assignsInTurn
      ? readersFirst(changed, (field) => patched(patch, field), context)
      : changed
    for (const field of ordered) {
      if (field.spansRows) {
        throw new BindError(
          `The field "${field.path}" holds other rows, which sql.set() cannot write. Leave it out with .omit().`,
        )
      }
      parts.text(`${field === ordered[0] ? '' : ', '}${quoteName(field.column, context.dialect)} = `)
      parts.value(patched(patch, field), rowInput(field))
    }
    return parts
  })
}
