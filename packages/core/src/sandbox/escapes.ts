import type { Request } from '../adapter/adapter.ts'
import type { Dialect } from '../adapter/dialect.ts'
import { TransactionError } from '../errors.ts'
import { traitsOfEach } from '../lexer/effects.ts'

/** Where statements commit by themselves, these are known not to. */
const STAY_INSIDE = new Set('SHOW DESCRIBE DESC EXPLAIN SET USE DO CALL SAVEPOINT RELEASE ROLLBACK UNLOCK'.split(' '))
const TEMPORARY = /^\s*(?:CREATE|DROP)\s+TEMPORARY\s+TABLE\b[^;]*;?\s*$/i
const SETS_AND_COMMITS = /\bautocommit\s*:?=|^\s*SET\s+PASSWORD\b/i

/** Refuses a statement that would end the transaction around the sandbox, and so make its writes last. */
export function refuseEscapes({ sql, args, traits }: Request, dialect: Dialect): void {
  const each = args === undefined ? traitsOfEach(sql, dialect.syntax) : [traits]
  const control = each.find((one) => one.controlsTransaction)
  if (control !== undefined && (each.length > 1 || control.verb === 'PREPARE' || /\bAND\s+CHAIN\b/i.test(sql))) {
    throw new TransactionError(`In a sandbox, ${control.verb} must be a plain statement by itself. Use transaction().`)
  }
  if (!dialect.implicitCommits || control !== undefined || TEMPORARY.test(sql)) return
  const committing = each.find(
    ({ data, verb }) => !data && (verb === 'SET' ? SETS_AND_COMMITS.test(sql) : !STAY_INSIDE.has(verb)),
  )
  if (committing === undefined) return
  throw new TransactionError(
    `On this engine ${committing.verb} commits, so the sandbox could not undo its writes. Run it before the sandbox opens.`,
  )
}
