import type { Typings } from '../binding/typings.ts'
import type { Chunk, Packer } from './packer.ts'

/** Gives the parameters of a batch's statements the types that those of a single statement get. */
export function typed(packer: Packer, typings: Typings): Packer {
  function typedChunk(chunk: Chunk): Chunk {
    const { request, split } = chunk
    return { ...chunk, request: typings.apply(request), split: split && (() => split().map(typedChunk)) }
  }
  return { add: (item) => packer.add(item), take: (first, maxBytes) => packer.take(first, maxBytes).map(typedChunk) }
}
