#!/usr/bin/env node
import { RowbindError } from '@rowbind/core'
import { runCheck } from './command/check.ts'
import { withoutPassword } from './command/database.ts'
import { Failure } from './command/failure.ts'
import { HELP, optionsOf } from './command/options.ts'
import { runShapes } from './command/shapes.ts'
import { onEveryChange } from './command/watch.ts'

const argv = process.argv.slice(2)

/** Says why the command could not run. Only a fault of its own gets more than one line. */
function complain(error: unknown): number {
  const { message, stack = message } = error as Error
  const isExpected = error instanceof Failure || error instanceof RowbindError || 'syscall' in (error as Error)
  const text = [...argv, process.env.DATABASE_URL].reduce<string>(withoutPassword, isExpected ? message : stack)
  process.stderr.write(`rowbind: ${isExpected ? text.replace(/\s*\n\s*/g, ' ') : text}\n`)
  return 2
}

async function main(): Promise<number> {
  const options = optionsOf(argv)
  if (options.command === 'shapes') return runShapes(options)
  if (options.command === 'check')
    return options.watch ? onEveryChange((onFolder) => runCheck(options, onFolder).catch(complain)) : runCheck(options)
  process.stdout.write(HELP)
  return 0
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', () => {})
process.exitCode = await main().catch(complain)
