import type { Scanner } from './scanner.ts'
import { BLOCK_ENDS } from './traits.ts'

const ROUTINES = new Set(['FUNCTION', 'PROCEDURE', 'TRIGGER', 'EVENT', 'RULE'])
const OTHER_OBJECTS = new Set(['TABLE', 'VIEW', 'INDEX', 'AS', 'ON'])
/** After these, `begin` is a name. */
const BEFORE_NAME = new Set('. , ( = < > + - SELECT SET WHERE AND OR BY OF ON IN OUT INOUT DECLARE TRIGGER'.split(' '))

/** Follows the tokens of one statement, to tell a semicolon that ends it from one in the body of a routine. */
class Body {
  #kind: 'start' | 'create' | 'begin' | 'routine' | 'plain' = 'start'
  #depth = 0
  #previous = ''
  #beforePrevious = ''

  get open(): boolean {
    return this.#depth > 0
  }

  see(scanner: Scanner): void {
    if (this.#kind === 'plain' || scanner.kind === 'marker') return
    const { keyword } = scanner
    if (this.#kind === 'start') {
      this.#kind = keyword === 'CREATE' ? 'create' : keyword === 'BEGIN' ? 'begin' : 'plain'
    } else if (this.#kind === 'begin') {
      this.#kind = keyword === 'NOT' ? 'routine' : 'plain'
      this.#depth = Number(keyword === 'NOT')
    } else if (this.#kind === 'create') {
      this.#kind = ROUTINES.has(keyword) ? 'routine' : OTHER_OBJECTS.has(keyword) ? 'plain' : 'create'
    } else {
      this.#depth += this.#change(keyword, scanner.kind === 'word')
    }
    this.#beforePrevious = this.#previous
    this.#previous = keyword
  }

  /** `BEGIN` and `END` are judged by the token after them. The `END` of a `CASE` expression never follows a semicolon. */
  #change(keyword: string, isWord: boolean): number {
    const before = this.#beforePrevious
    let change = keyword === '(' ? 1 : keyword === ')' ? -1 : 0
    if (this.#previous === 'BEGIN' && isWord && !BEFORE_NAME.has(before)) change++
    const endsBlock = this.#previous === 'END' && (before === ';' || before === 'BEGIN' || before === 'ATOMIC')
    if (endsBlock && !BLOCK_ENDS.has(keyword)) change--
    return change
  }
}

/**
 * Finds the delimiter that ends the statement whose first token the scanner is on. Gives its offset, or -1 if the text
 * ends first; the scanner is then on the end, or on what is unclosed.
 */
export function findBoundary(text: string, scanner: Scanner, delimiter: string): number {
  const body = delimiter === ';' ? new Body() : undefined
  let next = -1
  for (; scanner.kind !== 'end' && scanner.kind !== 'unclosed'; scanner.next()) {
    body?.see(scanner)
    if (scanner.kind === 'string' || scanner.kind === 'quotedName') continue
    // A delimiter may start inside a token, as in `END$$`.
    if (next < scanner.start) next = text.indexOf(delimiter, scanner.start) >>> 0
    if (next < scanner.end && !body?.open) return next
  }
  return -1
}
