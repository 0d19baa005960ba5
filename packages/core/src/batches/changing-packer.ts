import type { Request } from '../adapter/adapter.ts'
import type { Chunk, Packer } from './packer.ts'

/** The same packer, with each of its statements passed through `change`. */
export function changing(packer: Packer, change: (request: Request) => Request): Packer {
  function changed(chunk: Chunk): Chunk {
    const { request, split } = chunk
    return { ...chunk, request: change(request), split: split && (() => split().map(changed)) }
  }
  return { add: (item) => packer.add(item), take: (...given) => packer.take(...given).map(changed) }
}

export const exactly = (request: Request): Request => ({ ...request, exact: true })
