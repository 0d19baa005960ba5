import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { ForksPoolWorker } from 'vitest/node'
import { reportMissing } from './find.ts'
import { EXTRA_SERVERS } from './local.ts'

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number)
const isRecent = major > 23 || (major === 22 && minor >= 16)

/** A Node that has node:sqlite: this one, or the one that `.ci/servers` installs. */
export function nodeWithSqlite(): string | undefined {
  const path = isRecent ? process.execPath : join(EXTRA_SERVERS, 'node-22/bin/node')
  if (existsSync(path)) return path
  reportMissing('Node 22.16, for node:sqlite,', 'Install it with .ci/servers')
}

/** A pool for vitest whose workers run on another Node. */
export function poolOn(node: string) {
  class Worker extends ForksPoolWorker {
    override start(): Promise<void> {
      // `fork` reads it, before the first `await`.
      const own = process.execPath
      process.execPath = node
      try {
        return super.start()
      } finally {
        process.execPath = own
      }
    }
  }
  return { name: 'other-node', createPoolWorker: (options) => new Worker(options) }
}
