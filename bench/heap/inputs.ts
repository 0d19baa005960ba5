import { expandIn, named, rebind } from 'rowbind'
import 'rowbind/better-sqlite3'
import 'rowbind/mysql2'
import 'rowbind/pg'
import type { Dialect } from '../../packages/core/src/adapter/dialect.ts'
import { findTuple } from '../../packages/core/src/batches/tuple.ts'
import { Statement } from '../../packages/core/src/binding/statement.ts'
import { traitsOfEach } from '../../packages/core/src/lexer/effects.ts'
import { Splitter } from '../../packages/core/src/scripts/splitter.ts'
import { dialect as mysql } from '../../packages/engines/src/mysql/dialect.ts'
import { dialect as pg } from '../../packages/engines/src/postgres/dialect.ts'
import { dialect as sqlite } from '../../packages/engines/src/sqlite/dialect.ts'

/** Texts that grow in step with `n`, each made to send a careless lexer or regex back over what it has read. */
export const INPUTS: Readonly<Record<string, (n: number) => string>> = {
  'deep parentheses': (n) => `INSERT INTO t VALUES ${'('.repeat(n)}:a${')'.repeat(n)}`,
  'nested IN': (n) => `SELECT ${'a IN ('.repeat(n)}:ids${')'.repeat(n)}`,
  'nested WITH': (n) => `${'WITH a AS ('.repeat(n)}VALUES (:a)`,
  'doubled quotes': (n) => `SELECT '${"''".repeat(n * 4)}`,
  'many strings': (n) => `SELECT ${"E'\\\\'\n".repeat(n)}`,
  'open comments': (n) => '/* '.repeat(n * 4),
  'many comments': (n) => `SELECT ${'(:a/**/--\n/*!1*/'.repeat(n)}`,
  'dollar tags': (n) => Array.from({ length: n }, (_, i) => `$t${i % 10}$ `).join(''),
  'a long dollar tag': (n) => `$${'a'.repeat(n)}$ ${`$${'a'.repeat(n - 1)}b`.repeat(8)}`,
  'question marks': (n) => `SELECT ${'?,'.repeat(n)}?`,
  'named parameters': (n) => `SELECT ${'(:a IS NULL),'.repeat(n)}:a`,
  'a long path': (n) => `SELECT :b${'.b'.repeat(n)}`,
  'many IN lists': (n) => `SELECT ${'a IN (:ids) OR '.repeat(n)}1`,
  'empty lists': (n) => `SELECT a IN (${':none, '.repeat(n)}:none)`,
  'many tuples': (n) => `INSERT INTO t VALUES ${'(:a),'.repeat(n)}(:a)`,
  'many statements': (n) => 'SELECT 1; \r\n'.repeat(n),
  'a routine that never ends': (n) => `CREATE TRIGGER t ${'BEGIN x; '.repeat(n)}`,
  'many delimiters': (n) => 'DELIMITER //\na//\nDELIMITER ;\n'.repeat(n / 2),
  'a long delimiter': (n) => `DELIMITER ${'a'.repeat(n)}b\n${`${'a'.repeat(n)} `.repeat(8)}`,
  'white space': (n) => `SET${' '.repeat(n * 4)}x;${' '.repeat(n * 4)}x`,
  'white space after COPY': (n) => `COPY t FROM stdin;${' '.repeat(n * 4)}x\n\\.\n`,
  'lines of COPY': (n) => `COPY t FROM stdin;\n${'\\.x\n'.repeat(n)}\\.\n`,
  'a line of COPY': (n) => `COPY t FROM stdin;\n${'x'.repeat(n * 8)}\n\\.\n`,
}

const DIALECTS: Readonly<Record<string, Dialect>> = { pg, mysql2: mysql, 'better-sqlite3': sqlite }
const CHUNK = 1000

async function split(text: string, dialect: Dialect): Promise<void> {
  const count = Math.ceil(text.length / CHUNK)
  const chunks = Array.from({ length: count }, (_, i) => text.slice(i * CHUNK, (i + 1) * CHUNK))
  const splitter = new Splitter(chunks, dialect)
  for (let piece = await splitter.next(); piece !== undefined; piece = await splitter.next()) {
    dialect.scripts?.skips?.test(piece.sql)
    for await (const _ of piece.copyData ?? []);
  }
}

/** Everything that reads SQL text, in every dialect. */
export function readersOf(sql: string): (() => unknown)[] {
  return Object.entries(DIALECTS).flatMap(([driver, dialect]) => [
    () => named(sql, { a: 1, ids: [1, 2], none: [] }, { driver }),
    () => expandIn(sql, [], { driver }),
    () => rebind('dollar', sql, { driver }),
    () => findTuple(new Statement(sql, dialect).named, dialect.syntax),
    () => traitsOfEach(sql, dialect.syntax),
    () => dialect.readsClockOnce?.test(sql),
    () => dialect.invalidatesStatements?.test(sql),
    () => split(sql, dialect),
  ])
}
