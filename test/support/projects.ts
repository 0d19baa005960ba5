import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const root = new URL('../../', import.meta.url)

// Tests import `rowbind` as users do, and get the source through the same paths as the type checker.
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.json', root), 'utf8')).compilerOptions
export const alias = Object.entries<string[]>(paths).map(([name, [target = '']]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(target, root)),
}))

/** A project of vitest's. `files` is a pattern under test/, with no extension. */
export function project(name: string, files: string, env: Record<string, string> = {}, more: object = {}): object {
  const include = [`test/${files}.test.ts`]
  return {
    resolve: { alias },
    test: { name, include, env, passWithNoTests: true, testTimeout: 60_000, hookTimeout: 120_000, ...more },
  }
}
