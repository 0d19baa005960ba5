import { RowbindError } from '../base/errors.ts'
import { isStandardSchema } from '../base/standard-schema.ts'
import { describe } from '../base/value-error.ts'
import { repeatedName } from '../names/name-index.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { Destination } from '../shapes/infer.ts'
import { isShape } from '../shapes/shape.ts'
import { t } from '../shapes/t.ts'
import type { ValueContext } from '../values/decode.ts'
import type { Column } from './column.ts'
import { duplicateColumn, wrongColumnCount } from './mismatches.ts'
import type { GroupNode, ValueNode } from './nodes.ts'
import { finishStep } from './steps.ts'
import { structNode } from './struct-node.ts'
import { valueNode } from './value-node.ts'

/** What a destination stands for. A Standard Schema validates the row as `t.map()` gives it. */
export function defineDestination(destination: Destination): Definition {
  if (isShape(destination)) {
    const definition = define(destination)
    if (definition.kind !== 'many') return definition
    throw new RowbindError('t.many is for a field of a struct. Pass its element instead: a query gives a list already.')
  }
  if (isStandardSchema(destination)) return { ...define(t.map()), pipes: [destination] }
  throw new RowbindError(
    `The destination must be a shape, such as t.int(), or a Standard Schema; found ${describe(destination)}.`,
  )
}

/** Plans how a destination is built from these columns. */
export function rootNode(
  definition: Definition,
  columns: readonly Column[],
  context: ValueContext,
  unsafe: boolean,
): ValueNode | GroupNode {
  const names = columns.map((column) => column.name)

  function byPosition(keys: readonly string[] | undefined, definitionAt: (index: number) => Definition): GroupNode {
    const all = [...columns.keys()]
    const children = all.map((index) =>
      valueNode(definitionAt(index), keys?.[index] ?? `[${index}]`, columns, index, context),
    )
    const finish = finishStep(definition, '')
    return {
      kind: 'group',
      path: '',
      keys,
      children,
      columns: all,
      identity: all,
      whenNull: undefined,
      finish,
      complete: undefined,
    }
  }

  switch (definition.kind) {
    case 'struct':
      return structNode(definition, columns, context, unsafe)
    case 'map': {
      const repeated = repeatedName(names)
      if (repeated !== undefined) throw duplicateColumn(repeated, [])
      return byPosition(names, () => define(definition.element))
    }
    case 'slice':
      return byPosition(undefined, () => define(t.unknown()))
    case 'tuple': {
      const items = definition.items.map((item) => define(item))
      if (items.length !== names.length) throw wrongColumnCount('This t.tuple', items.length, names)
      return byPosition(undefined, (index) => items[index] as Definition)
    }
    default:
      if (names.length !== 1) throw wrongColumnCount('A scalar destination', 1, names)
      return valueNode(definition, '', columns, 0, context)
  }
}
