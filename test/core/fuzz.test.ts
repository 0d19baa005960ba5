import fc from 'fast-check'
import { expandIn, named, RowbindError, rebind } from 'rowbind'
import 'rowbind/better-sqlite3'
import 'rowbind/mysql2'
import 'rowbind/pg'
import { describe, expect, test } from 'vitest'
import { Scanner } from '../../packages/core/src/lexer/scanner.ts'
import { Splitter } from '../../packages/core/src/scripts/splitter.ts'
import { dialect as mysql } from '../../packages/engines/src/mysql/dialect.ts'
import { dialect as pg } from '../../packages/engines/src/postgres/dialect.ts'
import { dialect as sqlite } from '../../packages/engines/src/sqlite/dialect.ts'

const runs = { seed: 5, numRuns: Number(process.env.ROWBIND_FUZZ_RUNS ?? 2000) }

const FRAGMENTS = [
  ...'\'"`[]()?:$;,.\\/*-#= \n\r\t\0eé😀',
  ..."'' E' -- /* */ /*! /*M!100 $$ $a$ $1 $2 $0 ?? ?1 :a :b.c :ids :: // \r\n \ud800".split(' '),
  ...['IN (', 'NOT IN (', ' IS NULL', 'VALUES (', 'WITH ', 'SELECT ', 'CREATE TRIGGER ', ' BEGIN ', ' END', '-- '],
  ...['\nDELIMITER //\n', '\nDELIMITER $$\n', '\nDELIMITER -\n', '\nDELIMITER /\n', 'DELIMITER ', '\nDELIMITER ;\n'],
  ...[';COPY t FROM stdin;\n', '\n\\.\n', '\r\n\\.\r\n', '\\restrict x\n', ';\n', ';\r\n', "'a\r\nb'", "E'a'"],
]
const texts = fc.array(fc.constantFrom(...FRAGMENTS), { maxLength: 30, size: 'max' }).map((parts) => parts.join(''))
const values = fc.constantFrom(1, null, undefined, [], [1, 2], [[1, 2]], [[1], 2], new Set())

/** What a script splits into, up to the error that ends it. */
async function split(parts, dialect) {
  const splitter = new Splitter(parts, dialect)
  const pieces = []
  try {
    for (let piece = await splitter.next(); piece !== undefined; piece = await splitter.next()) {
      let data = ''
      for await (const lines of piece.copyData ?? []) data += lines
      pieces.push({ sql: piece.sql, line: splitter.line, data })
    }
  } catch (error) {
    if (!(error instanceof RowbindError)) throw error
    pieces.push({ error: error.message, line: splitter.line })
  }
  return pieces
}

function cut(text, sizes) {
  const parts = []
  for (let at = 0; at < text.length; at += parts.at(-1).length)
    parts.push(text.slice(at, at + sizes[parts.length % sizes.length]))
  return parts
}

describe.each([
  ['pg', pg],
  ['mysql2', mysql],
  ['better-sqlite3', sqlite],
])('%s', (driver, dialect) => {
  test('every token has text, and starts after the one before', () => {
    const advances = (sql) => {
      const scanner = new Scanner(sql, dialect.syntax)
      for (let at = 0; scanner.next() !== 'end'; at = scanner.end)
        expect(at <= scanner.start && scanner.start < scanner.end && scanner.end <= sql.length).toBe(true)
    }
    fc.assert(fc.property(texts, advances), runs)
  })

  test('binding any text gives SQL or a RowbindError', () => {
    const binds = (sql, args) => {
      for (const bind of [
        () => named(sql, { a: args[0], b: { c: args[1] }, ids: args[2] }, { driver }).sql,
        () => expandIn(sql, args, { driver }).sql,
        () => rebind('dollar', sql, { driver }),
      ]) {
        let outcome: unknown
        try {
          outcome = bind()
        } catch (error) {
          outcome = error
        }
        if (typeof outcome !== 'string') expect(outcome).toBeInstanceOf(RowbindError)
      }
    }
    fc.assert(fc.property(texts, fc.array(values, { maxLength: 3 }), binds), runs)
  })

  test('a script splits the same wherever its chunks are cut', async () => {
    const same = async (text, sizes) => {
      expect(await split(cut(text, sizes), dialect)).toEqual(await split([text], dialect))
    }
    const sizes = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 })
    await fc.assert(fc.asyncProperty(texts, sizes, same), runs)
  })
})
