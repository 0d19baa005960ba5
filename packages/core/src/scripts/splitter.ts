import type { Dialect } from '../adapter/dialect.ts'
import { checkSql } from '../binding/sql-text.ts'
import { BindError } from '../errors.ts'
import { findBoundary } from '../lexer/boundary.ts'
import { countLines } from '../lexer/position.ts'
import { Scanner } from '../lexer/scanner.ts'
import { withLineFeeds } from './line-ends.ts'
import { withHexLiterals } from './raw-bytes.ts'
import type { ScriptText } from './text.ts'

/** One statement of a script. */
export interface Piece {
  readonly sql: string
  /** The lines that follow a `COPY … FROM stdin`. They must be read before the next piece is asked for. */
  readonly copyData?: AsyncIterable<string>
}

/** The commands of psql that change nothing in the database. */
const HARMLESS_COMMAND = /^\\(?:restrict|unrestrict|echo|timing|set\s+(?:ON_ERROR_STOP|VERBOSITY|QUIET|ECHO))\b/
const READS_FILE = /^(?:source|\.read|\\(?:\.|ir?|include))\s/i
const END_OF_COPY = /\n\\\.\r?\n/g

/** Cuts a script into statements as it is read, holding about one statement in memory. */
export class Splitter {
  /** The line on which the current statement starts. */
  line = 1
  readonly #parts: AsyncGenerator<string>
  readonly #dialect: Pick<Dialect, 'syntax' | 'scripts'>
  #text = ''
  #at = 0
  #lineAt = 1
  #complete = false
  #delimiter = ';'

  constructor(text: ScriptText, dialect: Pick<Dialect, 'syntax' | 'scripts'>) {
    this.#parts = withLineFeeds(text, dialect.syntax)
    this.#dialect = dialect
  }

  /** The next statement, or `undefined` at the end. */
  async next(): Promise<Piece | undefined> {
    for (;;) {
      const scanner = new Scanner(this.#text, this.#dialect.syntax, this.#at)
      if (scanner.next() === 'end' && this.#complete) return undefined
      this.line = this.#lineAt + countLines(this.#text, this.#at, scanner.start)
      const found = this.#isCommand(scanner) ? this.#command(scanner.start) : this.#statement(scanner)
      if (found === undefined) await this.#readMore()
      else if (found !== '') return this.#piece(found)
    }
  }

  async close(): Promise<void> {
    await this.#parts.return(undefined)
  }

  #isCommand({ keyword, end }: Scanner): boolean {
    const client = this.#dialect.scripts?.client
    if (keyword === '.') return true
    if (client === undefined || keyword === '\\') return client !== undefined
    return client === 'mysql' && (keyword === 'DELIMITER' || keyword === 'SOURCE') && this.#text.charCodeAt(end) <= 32
  }

  /** Carries out a line that is meant for the engine's command-line client. Gives `undefined` if it is not all here. */
  #command(start: number): '' | undefined {
    const end = this.#text.indexOf('\n', start)
    if (end < 0 && !this.#complete) return undefined
    const line = this.#text.slice(start, end < 0 ? undefined : end)
    const [command, argument] = line.split(/\s+/, 2)
    const client = this.#dialect.scripts?.client
    if (command?.toUpperCase() === 'DELIMITER') {
      if (!argument) throw new BindError('DELIMITER has no delimiter after it. Write one, as in DELIMITER //')
      this.#delimiter = argument.replace(/^(['"`])(.+)\1$/, '$2')
    } else if (client !== 'psql' || !HARMLESS_COMMAND.test(line)) {
      const program = client === 'psql' ? 'psql' : `the command-line client${client ? ` ${client}` : ''}`
      const fix = READS_FILE.test(line) ? 'Call execFile for that file instead' : 'Remove it'
      throw new BindError(
        `${command?.slice(0, 40)} is a command of ${program}, and not SQL. ${fix}, or run the script with ${program}.`,
      )
    }
    this.#advance(start + line.length)
    return ''
  }

  #statement(scanner: Scanner): string | undefined {
    const { start } = scanner
    const boundary = findBoundary(this.#text, scanner, this.#delimiter)
    // What follows another delimiter than the semicolon may yet turn it into the start of a comment.
    const seen =
      this.#delimiter === ';' || Math.max(scanner.end, boundary + this.#delimiter.length) + 2 <= this.#text.length
    if ((boundary < 0 || !seen) && !this.#complete) return undefined
    if (scanner.kind === 'unclosed')
      throw scanner.unclosedError(`line ${this.line + countLines(this.#text, start, scanner.start)}`)
    const sql = this.#text.slice(start, boundary < 0 ? undefined : boundary)
    this.#advance(boundary < 0 ? this.#text.length : boundary + this.#delimiter.length)
    return sql.trimEnd()
  }

  #piece(sql: string): Piece {
    checkSql(sql)
    const { syntax, scripts } = this.#dialect
    if (!sql.isWellFormed()) return { sql: withHexLiterals(sql, syntax) }
    return scripts?.client === 'psql' && this.#copiesFromInput(sql) ? { sql, copyData: this.#copyLines() } : { sql }
  }

  #copiesFromInput(sql: string): boolean {
    const scanner = new Scanner(sql, this.#dialect.syntax)
    const next = (): string | undefined => (scanner.next() === 'end' ? undefined : scanner.keyword)
    if (next() !== 'COPY' || next() === '(') return false
    for (let keyword = next(); keyword !== undefined; keyword = next())
      if (keyword === 'FROM') return next() === 'STDIN'
    return false
  }

  /** Between parts, the position stays on the line break before the data, so that the end is always found after one. */
  async *#copyLines(): AsyncGenerator<string> {
    for (let started = false; ; await this.#readMore()) {
      if (this.#complete && !this.#text.endsWith('\n')) this.#text += '\n'
      const first = this.#text.indexOf('\n', this.#at)
      if (first >= 0) {
        if (!started && !/^\s*(?:--|$)/.test(this.#text.slice(this.#at, first))) {
          throw new BindError('Another statement follows COPY … FROM stdin on its line. Put it after the data.')
        }
        started = true
        END_OF_COPY.lastIndex = first
        const end = END_OF_COPY.exec(this.#text)
        const last = end?.index ?? this.#text.lastIndexOf('\n')
        const data = this.#text.slice(first + 1, last + 1)
        this.#advance(last + (end?.[0].length ?? 0))
        if (data !== '') yield data
        if (end !== null) return
      }
      if (this.#complete)
        throw new BindError('The data of COPY never ends with a line of \\. alone. The script may be cut short.')
    }
  }

  #advance(to: number): void {
    this.#lineAt += countLines(this.#text, this.#at, to)
    this.#at = to
  }

  /** At least doubles what is left, so that scanning a long statement again and again stays linear. */
  async #readMore(): Promise<void> {
    let text = this.#text.slice(this.#at)
    checkSql(text)
    const wanted = text.length * 2
    while (text.length <= wanted && !this.#complete) {
      const { done, value } = await this.#parts.next()
      if (done) this.#complete = true
      else text += value
    }
    this.#text = text
    this.#at = 0
  }
}
