import { ScanError } from '@rowbind/mapper'
import type { Column } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'
import { Scanner } from '../lexer/scanner.ts'

/** A cut never splits a character, so a cut name can be this much shorter than the limit. */
const LONGEST_CHARACTER = 4

/** Refuses a result in which the engine has shortened a name that the SQL spells out. */
export function refuseCutNames(columns: readonly Column[], sql: string, { maxNameBytes, syntax }: Dialect): void {
  if (maxNameBytes === undefined) return
  for (const { name } of columns) {
    if (Buffer.byteLength(name) <= maxNameBytes - LONGEST_CHARACTER) continue
    const scanner = new Scanner(sql, syntax)
    while (scanner.next() !== 'end') {
      if (scanner.kind !== 'word' && scanner.kind !== 'quotedName') continue
      const written = scanner.kind === 'word' ? scanner.text : scanner.text.slice(1, -1).replaceAll('""', '"')
      if (Buffer.byteLength(written) <= maxNameBytes || !written.toLowerCase().startsWith(name.toLowerCase())) continue
      throw new ScanError(
        `The engine cuts names at ${maxNameBytes} bytes, so "${written}" came back as "${name}". Use a shorter alias; .column() shortens a field's name or a nested shape's prefix.`,
        { column: name },
      )
    }
  }
}
