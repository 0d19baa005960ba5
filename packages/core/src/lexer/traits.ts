import { Scanner } from './scanner.ts'
import type { Syntax } from './syntax.ts'

/** What the leading words of a statement say about it. */
export interface Traits {
  /** The first keyword, in upper case. After `WITH`, that of the first part that writes, else `SELECT`. */
  readonly verb: string
  /** Whether it may change data. A function that writes, called from a `SELECT`, is not seen. */
  readonly writes: boolean
  /** Whether it is a query or a change of rows, and so worth preparing. */
  readonly data: boolean
  /** Whether it begins or ends a transaction. Savepoints do not count. */
  readonly controlsTransaction: boolean
}

const CHANGES = new Set(['INSERT', 'REPLACE', 'UPDATE', 'DELETE', 'MERGE'])
const QUERIES = new Set(['SELECT', 'VALUES', 'TABLE'])
const OTHER_READS = new Set(['SHOW', 'DESCRIBE'])

/** `END IF` and its like close something that `BEGIN` did not open. */
export const BLOCK_ENDS: ReadonlySet<string> = new Set(['IF', 'CASE', 'LOOP', 'WHILE', 'REPEAT', 'FOR'])

function verbAfterWith(scanner: Scanner): string {
  let previous = ''
  while (scanner.next() !== 'end') {
    const { keyword } = scanner
    // Each part starts after a parenthesis, which sets it apart from FOR UPDATE. REPLACE( is a function.
    if (previous === 'REPLACE' && keyword !== '(') return previous
    const starts = previous === '(' || previous === ')'
    if (starts && keyword !== 'REPLACE' && CHANGES.has(keyword)) return keyword
    previous = keyword === 'REPLACE' && !starts ? '' : keyword
  }
  return 'SELECT'
}

/** Reads a statement's traits. It never throws: SQL that does not lex is for the engine to refuse. */
export function traitsOf(sql: string, syntax: Syntax): Traits {
  const scanner = new Scanner(sql, syntax)
  const nextKeyword = (): string => {
    while (scanner.next() === 'marker' || scanner.keyword === '(');
    return scanner.keyword
  }
  let verb = nextKeyword()
  if (verb === 'WITH') verb = verbAfterWith(scanner)
  const rest = [nextKeyword(), nextKeyword()]
  const controlsTransaction =
    ['COMMIT', 'ABORT'].includes(verb) ||
    (verb === 'END' && !BLOCK_ENDS.has(rest[0] as string)) ||
    (verb === 'ROLLBACK' && !rest.includes('TO')) ||
    (verb === 'BEGIN' && rest[0] !== 'NOT') ||
    ((verb === 'START' || verb === 'PREPARE') && rest[0] === 'TRANSACTION')
  return {
    verb,
    writes: !QUERIES.has(verb) && !OTHER_READS.has(verb),
    data: QUERIES.has(verb) || CHANGES.has(verb),
    controlsTransaction,
  }
}
