// Reads as much of a statement's expressions as tells where its parameters get their types. What it does not know is
// a term of a hidden type, beside which a parameter is left to the server.
import { BOOLEAN, type Group, Groups, HIDDEN, type Need, NULL, NUMBER, type Term } from './terms.ts'
import type { Token } from './tokens.ts'

const words = (text: string): Set<string> => new Set(text.split(/\s+/))

const STARTS_LIST = words('SELECT VALUES RETURNING')
const COMBINES = words('UNION INTERSECT EXCEPT')
const ENDS_LIST = words('FROM WHERE GROUP HAVING WINDOW ORDER LIMIT OFFSET FETCH FOR INTO')
const CLAUSES = words(`${[...STARTS_LIST, ...COMBINES, ...ENDS_LIST].join(' ')}
  AS BY ON SET WITH JOIN USING DISTINCT WHEN THEN ELSE END AND OR`)
const NUMBER_TYPES = words('SMALLINT INT INTEGER BIGINT INT2 INT4 INT8 NUMERIC DECIMAL REAL FLOAT FLOAT4 FLOAT8')
/** The server's functions that take each type of number, or every type, and so give their arguments none. */
const OF_NUMBERS = words(`ABS SIGN ROUND TRUNC CEIL CEILING FLOOR MOD DIV GCD LCM POWER POW SQRT EXP LN LOG LOG10
  GENERATE_SERIES SUM AVG`)
const OF_ANYTHING =
  /^(?:JSONB?_(?:BUILD_\w+|(?:OBJECT_)?AGG)|JSON_(?:ARRAY|SCALAR)|TO_(?:JSONB?|CHAR)|ARRAY_AGG|UNNEST|PG_TYPEOF|MIN|MAX|COUNT)$/

/** How tightly operators bind. `OTHER` is for any that is not listed. */
const [LOGIC, COMPARISON, MEMBERSHIP, OTHER, SUM, PRODUCT, SIGN] = [1, 2, 3, 4, 5, 6, 7]
const POWERS = new Map<string, number>([
  ...['AND', 'OR'].map((text) => [text, LOGIC] as const),
  ...['=', '<', '>', '<=', '>=', '<>', '!=', 'IS'].map((text) => [text, COMPARISON] as const),
  ...['IN', 'BETWEEN', 'LIKE', 'ILIKE'].map((text) => [text, MEMBERSHIP] as const),
  ...['+', '-'].map((text) => [text, SUM] as const),
  ...['*', '/', '%', '^'].map((text) => [text, PRODUCT] as const),
])
const BITWISE = words('& | # << >>')
const MAX_DEPTH = 500

/** What stands between two brackets: expressions, or a query with the rows of its select lists. */
interface Block {
  readonly items: Term[]
  readonly rows: Term[][]
}

const rowOf = (fields: readonly Term[]): Term => (fields.length === 1 ? (fields[0] as Term) : { ...HIDDEN, fields })

class Reader {
  readonly groups = new Groups()
  readonly #tokens: readonly Token[]
  #at = 0
  #depth = 0

  constructor(tokens: readonly Token[]) {
    this.#tokens = tokens
  }

  statement(): void {
    while (this.#at < this.#tokens.length) this.groups.unite(this.#block().rows.map(rowOf), 'always')
  }

  #peek(ahead = 0): string | undefined {
    return this.#tokens[this.#at + ahead]?.text
  }

  #take(text: string): boolean {
    const found = this.#peek() === text
    if (found) this.#at++
    return found
  }

  /** Reads up to and past a closing bracket. */
  #block(): Block {
    const block: Block = { items: [], rows: [] }
    let clause = ''
    /** Whether an item of the clause starts here. What follows one is its alias. */
    let starts = true
    /** Whether the rows go straight into a table, whose columns give them their types. */
    let inserts = false
    for (let text = this.#peek(); text !== undefined && !this.#take(')') && !this.#take(']'); text = this.#peek()) {
      if (text === ',' || CLAUSES.has(text) || (text === 'ALL' && this.#peek(-1) === 'SELECT')) {
        this.#at++
        if (text === 'DISTINCT' && this.#take('ON') && this.#take('(')) this.#block()
        if (COMBINES.has(text)) inserts = false
        if (text === 'RETURNING') [inserts, block.rows.length] = [false, 0]
        if (text === 'SELECT' || text === 'RETURNING') block.rows.push([])
        if (STARTS_LIST.has(text) || ENDS_LIST.has(text) || COMBINES.has(text) || text === 'SET') clause = text
        starts ||= text === ',' || clause === text
        continue
      }
      inserts ||= text === 'INSERT'
      if (starts && clause === 'SET') {
        this.#expression(COMPARISON)
        this.#take('=')
      }
      const term = this.#expression(0)
      block.items.push(term)
      if (starts && clause === 'VALUES') block.rows.push([...(term.fields ?? [term])])
      else if (starts && STARTS_LIST.has(clause)) block.rows.at(-1)?.push(term)
      starts = false
    }
    return inserts ? { items: [], rows: [] } : block
  }

  /** Reads an expression, as far as its operators bind more tightly than `least`. */
  #expression(least: number): Term {
    if (++this.#depth > MAX_DEPTH) this.#at = this.#tokens.length
    let left = this.#suffixes(this.#operand())
    while (true) {
      const negates = this.#peek() === 'NOT' && POWERS.get(this.#peek(1) ?? '') === MEMBERSHIP
      const operator = this.#tokens[this.#at + Number(negates)]
      const power = operator && (POWERS.get(operator.text) ?? (operator.kind === 'operator' ? OTHER : undefined))
      if (operator === undefined || power === undefined || power <= least) break
      this.#at += negates ? 2 : 1
      left = power <= MEMBERSHIP ? this.#condition(left, operator.text, power) : this.#operation(left, operator, power)
    }
    this.#depth--
    return left
  }

  #condition(left: Term, operator: string, power: number): Term {
    const terms = [left]
    if (operator === 'IN' && this.#take('(')) {
      const { items, rows } = this.#block()
      this.groups.unite([left, ...(rows.length > 0 ? rows.map(rowOf) : items)], 'always')
      return BOOLEAN
    }
    if (operator === 'IS') {
      this.#take('NOT')
      this.#at++
      if (this.#peek(-1) !== 'DISTINCT' || !this.#take('FROM')) return BOOLEAN
    }
    this.#take('SYMMETRIC')
    terms.push(this.#expression(power))
    if (operator === 'BETWEEN' && this.#take('AND')) terms.push(this.#expression(power))
    if (power === COMPARISON || operator === 'BETWEEN') this.groups.unite(terms, 'always')
    return BOOLEAN
  }

  #operation(left: Term, operator: Token, power: number): Term {
    // The number of days is the one thing that can be added to it.
    const isDate = this.#peek(-2) === 'CURRENT_DATE' || (this.#peek(-2) === 'DATE' && this.#peek(-3) === '::')
    const isBare = this.#tokens[this.#at]?.kind === 'parameter'
    const right = this.#expression(power)
    if (power !== OTHER || BITWISE.has(operator.text)) {
      const beside = power === PRODUCT || isDate ? 'usually' : power === SUM ? 'ifWide' : 'ifRefused'
      for (const side of [left, right]) {
        const other = (side === left ? right : left).type === 'hidden' ? HIDDEN : NUMBER
        this.groups.unite([side, other], 'always', beside)
      }
      return left.type === 'hidden' || right.type === 'hidden' ? HIDDEN : NUMBER
    }
    if (isBare && /^->>?$/.test(operator.text)) {
      const uses = right.uses.map((use) => ({ ...use, arrow: operator }))
      this.groups.unite([{ uses, type: 'number' }], 'usually')
    } else {
      for (const side of [left, right]) this.groups.unite([side], 'ifRefused')
    }
    return HIDDEN
  }

  /** A cast gives a parameter its type, and what a subscript or a field has is hidden. */
  #suffixes(operand: Term): Term {
    let term = operand
    while (true) {
      if (this.#take('[')) {
        this.#block()
        term = HIDDEN
      } else if (this.#take('::') || this.#take('.')) {
        term = this.#peek(-1) === '::' && NUMBER_TYPES.has(this.#peek() ?? '') ? NUMBER : HIDDEN
        this.#at++
        if (this.#take('(')) for (const item of this.#block().items) this.groups.unite([item], 'ifRefused')
      } else {
        return term
      }
    }
  }

  #operand(): Term {
    const token = this.#tokens[this.#at]
    if (token === undefined || [')', ']', ','].includes(token.text) || CLAUSES.has(token.text)) return HIDDEN
    this.#at++
    const { kind, text } = token
    if (kind === 'parameter') return { uses: [{ token, index: Number(text.slice(1)) - 1 }], type: undefined }
    if (kind === 'number') return NUMBER
    if (text === 'NULL') return NULL
    if (text === 'TRUE' || text === 'FALSE') return BOOLEAN
    if (text === 'CASE') return this.#case()
    if (text === 'NOT') return this.#condition(HIDDEN, text, LOGIC)
    if (kind === 'operator' && text !== '*') {
      return this.groups.unite([this.#expression(SIGN), NUMBER], 'always') === HIDDEN ? HIDDEN : NUMBER
    }
    if (text === '(') return this.#value(this.#block())
    if (text === '[' || (text === 'ARRAY' && this.#take('['))) return this.groups.unite(this.#block().items, 'usually')
    return kind !== 'punctuation' && this.#take('(') ? this.#call(text, this.#block()) : HIDDEN
  }

  #value({ items, rows }: Block): Term {
    if (rows.length === 0) return rowOf(items)
    return this.groups.unite(rows.map(rowOf), 'usually')
  }

  #case(): Term {
    const subject = this.#peek() === 'WHEN' ? undefined : this.#expression(0)
    const [tests, results]: [Term[], Term[]] = [[], []]
    while (this.#take('WHEN')) {
      tests.push(this.#expression(0))
      if (this.#take('THEN')) results.push(this.#expression(0))
    }
    if (this.#take('ELSE')) results.push(this.#expression(0))
    this.#take('END')
    if (subject !== undefined) this.groups.unite([subject, ...tests], 'always')
    return this.groups.unite(results, 'usually')
  }

  #call(name: string, block: Block): Term {
    const { groups } = this
    const { items, rows } = block
    if (rows.length > 0 || name === 'ANY' || name === 'ALL' || name === 'SOME') {
      const value = this.#value(block)
      return name === 'ANY' || name === 'ALL' || name === 'SOME' ? value : HIDDEN
    }
    if (name === 'ROW') return { ...HIDDEN, fields: items }
    if (name === 'LEAST' || name === 'GREATEST') return groups.unite(items, 'always', 'ifWide')
    if (name === 'COALESCE' || name === 'NULLIF') return groups.unite(items, 'usually')
    const isOpen = OF_NUMBERS.has(name) || OF_ANYTHING.test(name)
    for (const [at, item] of items.entries()) {
      // Text in the place of the position is a pattern.
      const need: Need = isOpen || (name === 'SUBSTRING' && at > 0) ? 'always' : 'ifRefused'
      groups.unite([item], need)
    }
    for (this.#take('FILTER'); this.#take('OVER') || this.#peek() === '('; ) {
      if (this.#take('(')) this.#block()
      else this.#at++
    }
    return name === 'COUNT' || (OF_NUMBERS.has(name) && items[0]?.type !== 'hidden') ? NUMBER : HIDDEN
  }
}

export function groupsIn(tokens: readonly Token[]): Group[] {
  const reader = new Reader(tokens)
  reader.statement()
  return reader.groups.all
}
