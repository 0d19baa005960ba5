import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'

const folder = new URL('../extras/', import.meta.url)

/** Loads a package of test/extras, which an ordinary install leaves out. */
export function extra(name: string) {
  if (!existsSync(new URL('node_modules', folder))) throw new Error(`${name} is missing. Run "pnpm install:extras".`)
  return createRequire(folder)(name)
}
