import { t } from '@rowbind/mapper'
import {
  type Definition,
  define,
  type EncodeContext,
  encoder,
  type Unencoded,
  unencoded,
} from '@rowbind/mapper/internal'

/** How values are written through one shape. Every path that writes through a shape uses it. */
export interface Writer {
  readonly definition: Definition
  /** Checks a value, and gives what is stored for it. */
  readonly encode: (value: unknown) => unknown
  /** The values that `encode` gives back as they are. */
  readonly unchanged: readonly Unencoded[]
  /** For a shape that holds a list: the writer of the element at a position, which is `undefined` past a tuple's end. */
  readonly partAt: ((index: number) => Writer | undefined) | undefined
}

function partsOf(definition: Definition): readonly Definition[] | undefined {
  if (definition.kind === 'tuple') return definition.items.map((item) => define(item))
  if (definition.kind === 'array' || definition.kind === 'many') return [define(definition.element)]
  if (definition.kind === 'json') return definition.content && partsOf(define(definition.content))
  return definition.kind === 'slice' ? [define(t.unknown())] : undefined
}

export function writerOf(definition: Definition, context: EncodeContext): Writer {
  const parts = partsOf(definition)
  // Made on first use, because a shape may contain itself.
  const writers: Writer[] = []
  function partAt(index: number): Writer | undefined {
    const at = parts?.length === 1 && definition.kind !== 'tuple' ? 0 : index
    const part = parts?.[at]
    if (part !== undefined) writers[at] ??= writerOf(part, context)
    return writers[at]
  }
  return { definition, encode: encoder(definition, context), unchanged: unencoded(definition), partAt: parts && partAt }
}
