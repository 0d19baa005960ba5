import type { Request } from '../adapter/adapter.ts'
import { Scanner } from '../lexer/scanner.ts'
import type { Syntax } from '../lexer/syntax.ts'
import { traitsOf } from '../lexer/traits.ts'
import { findBoundary } from '../scripts/boundary.ts'

/**
 * The first word of a statement in the request that begins or ends a transaction. A text with no arguments may hold
 * several statements, and after `…; ROLLBACK; BEGIN` the engine's state would not show that anything was lost.
 */
export function controlVerbIn({ sql, args, traits }: Request, syntax: Syntax): string | undefined {
  if (traits.controlsTransaction) return traits.verb
  if (args !== undefined || !sql.includes(';')) return undefined
  const scanner = new Scanner(sql, syntax)
  while (scanner.next() !== 'end') {
    const { start } = scanner
    const boundary = findBoundary(sql, scanner, ';')
    const { controlsTransaction, verb } = traitsOf(sql.slice(start, boundary < 0 ? undefined : boundary), syntax)
    if (controlsTransaction) return verb
  }
  return undefined
}
