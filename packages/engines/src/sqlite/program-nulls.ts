/** A row of `EXPLAIN`. */
export interface Instruction {
  readonly addr: number
  readonly opcode: string
  readonly p1: number
  readonly p2: number
  readonly p3: number
  readonly p4: unknown
}

interface Nulls {
  readonly nullable?: boolean | undefined
  readonly outerJoin?: boolean | undefined
}

/** Functions that give NULL when their first argument is NULL. */
const PASSES_NULL =
  /^(?:upper|lower|length|substr|substring|[lr]?trim|replace|round|abs|date|datetime|sum|avg|min|max|group_concat)\(/
const SETS_P2 = /^(?:Integer|Int64|Real|String8?|Blob|Variable|Count|Sequence|NewRowid|Not|BitNot|IsTrue|ZeroOrNull)$/
const COMBINES = /^(?:Add|Subtract|Multiply|Divide|Remainder|Concat|And|Or|Bit(?:And|Or)|Shift\w+)$/

const either = (a: Nulls | undefined, b: Nulls | undefined): Nulls => ({
  nullable: a?.nullable || b?.nullable || undefined,
  outerJoin: a?.outerJoin || b?.outerJoin,
})
const merged = (before: readonly Nulls[] | undefined, row: readonly Nulls[]): readonly Nulls[] =>
  before === undefined ? row : row.map((value, index) => either(value, before[index]))

/** The cursors and registers that an outer join empties when it finds no match. A LEFT JOIN does so after an IfPos. */
function emptiedByJoins(
  program: readonly Instruction[],
  joinsRight: boolean,
): { cursors: Set<number>; registers: Set<number> } {
  const emptied = { cursors: new Set<number>(), registers: new Set<number>() }
  let unmatched = false
  for (const { opcode, p1, p2, p3 } of program) {
    if (opcode === 'NullRow' && (unmatched || joinsRight)) emptied.cursors.add(p1)
    if (opcode === 'Null' && unmatched) for (let at = p2; at <= Math.max(p2, p3); at++) emptied.registers.add(at)
    unmatched = opcode === 'IfPos' || (unmatched && /^(?:NullRow|Null|ReopenIdx)$/.test(opcode))
  }
  return emptied
}

/**
 * Follows NULLs from the tables to the result, through registers, sorters and temporary tables. It reads the program
 * from top to bottom, so where it branches the last branch counts. That is right for `COALESCE`, and a guess for `CASE`.
 */
export function nullsByProgram(
  program: readonly Instruction[],
  storedAt: (page: number) => readonly (boolean | undefined)[],
  joinsRight: boolean,
): readonly Nulls[] {
  const emptied = emptiedByJoins(program, joinsRight)
  const registers = new Map<number, Nulls | undefined>()
  const records = new Map<number, readonly Nulls[] | undefined>()
  /** For each cursor, its columns. They are looked up when they are read, as they may be written after it opens. */
  const cursors = new Map<number, () => readonly Nulls[] | undefined>()
  const written = new Map<number, readonly Nulls[]>()
  const nulledAt = new Map<number, number>()
  const read = (at: number): Nulls => either(registers.get(at), { outerJoin: emptied.registers.has(at) })
  const readRun = (first: number, count: number): Nulls[] => Array.from({ length: count }, (_, n) => read(first + n))
  const copy = (from: number, to: number, count: number): void => {
    for (const [n, value] of readRun(from, count).entries()) registers.set(to + n, value)
  }
  let result: readonly Nulls[] | undefined

  for (const { addr, opcode, p1, p2, p3, p4 } of program) {
    const pending = nulledAt.get(addr)
    if (pending !== undefined) registers.set(pending, { ...read(pending), outerJoin: true })
    const outerJoin = emptied.cursors.has(p1)
    if (SETS_P2.test(opcode)) registers.set(p2, undefined)
    if (COMBINES.test(opcode)) registers.set(p3, either(read(p1), read(p2)))
    switch (opcode) {
      case 'OpenRead':
      case 'ReopenIdx': {
        let columns: readonly Nulls[] | undefined
        cursors.set(p1, () => (columns ??= p3 === 0 ? storedAt(p2).map((nullable) => ({ nullable })) : []))
        break
      }
      case 'OpenEphemeral':
      case 'OpenAutoindex':
      case 'SorterOpen':
        cursors.set(p1, () => written.get(p1))
        break
      case 'OpenDup':
        cursors.set(p1, () => written.get(p2))
        break
      case 'OpenPseudo':
        cursors.set(p1, () => records.get(p2))
        break
      case 'SorterData':
      case 'RowData':
        records.set(p2, cursors.get(p1)?.())
        break
      case 'MakeRecord':
        records.set(p3, readRun(p1, p2))
        break
      case 'Insert':
      case 'IdxInsert':
      case 'SorterInsert':
        written.set(p1, merged(written.get(p1), records.get(p2) ?? []))
        break
      case 'Column':
      case 'VColumn':
        registers.set(p3, either(cursors.get(p1)?.()?.[p2], { outerJoin }))
        break
      case 'Rowid':
      case 'IdxRowid':
        registers.set(p2, { outerJoin })
        break
      case 'IfNullRow':
        nulledAt.set(p2, p3)
        break
      case 'Null':
        for (let at = p2; at <= Math.max(p2, p3); at++) registers.set(at, { nullable: true })
        break
      case 'Copy':
        copy(p1, p2, p3 + 1)
        break
      case 'Move':
        copy(p1, p2, p3)
        break
      case 'SCopy':
      case 'IntCopy':
        copy(p1, p2, 1)
        break
      case 'AggValue':
        copy(p1, p3, 1)
        break
      case 'Function':
      case 'PureFunc':
      case 'AggStep':
        registers.set(p3, PASSES_NULL.test(String(p4)) ? read(p2) : undefined)
        break
      case 'ResultRow':
        result = merged(result, readRun(p1, p2))
    }
  }
  return result ?? []
}
