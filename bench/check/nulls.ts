// Holds the warnings of NULL against what the queries in nulls.sql really give.
import { readFileSync } from 'node:fs'
import { type DB, t } from 'rowbind'
import { describe } from 'rowbind/check'

const SCHEMA = `
CREATE TABLE kit (id INT PRIMARY KEY NOT NULL, label VARCHAR(9) NOT NULL, place VARCHAR(9));
CREATE TABLE tool (id INT PRIMARY KEY NOT NULL, name VARCHAR(9) NOT NULL, size INT NOT NULL, bin VARCHAR(9), score INT, kit_id INT);
CREATE TABLE loan (id INT PRIMARY KEY NOT NULL, tool_id INT NOT NULL, days INT NOT NULL, note VARCHAR(9));
CREATE VIEW stocked AS SELECT k.label, t.name FROM kit k LEFT JOIN tool t ON t.kit_id = k.id;
CREATE VIEW totals AS SELECT COUNT(*) AS n, MAX(id) AS top FROM tool`

const ROWS = `
INSERT INTO kit VALUES (1, 'a', 'shed'), (2, 'empty', NULL);
INSERT INTO tool VALUES (1, 'saw', 2, 'a', 3, 1), (2, 'awl', 0, NULL, NULL, NULL), (3, 'file', 1, 'a', NULL, 1), (4, 'vice', 5, NULL, 4, 1);
INSERT INTO loan VALUES (1, 1, 7, NULL), (2, 2, 1, 'late')`

export interface NullTally {
  /** How many columns were NULL in some row, and how many never were. */
  nullable: number
  solid: number
  readonly missed: string[]
  readonly falseWarnings: string[]
}

/** `names` are those by which the corpus knows the engine. The database must be empty. */
export async function measureNulls(db: DB, names: readonly string[]): Promise<NullTally> {
  const queries = readFileSync(new URL('nulls.sql', import.meta.url), 'utf8')
    .split('\n')
    .flatMap((line) => {
      const [, engines, sql = ''] = /^(?:\[(.*?)\] )?(.*)/.exec(line) ?? []
      const applies = engines?.split(',').some((engine) => names.includes(engine)) ?? true
      return applies && sql !== '' && !sql.startsWith('--') ? { sql, rows: [] as (readonly unknown[])[] } : []
    })
  for (const script of [SCHEMA, ROWS]) {
    await db.execScript(script)
    for (const { sql, rows } of queries) {
      await using tx = await db.begin()
      rows.push(...(await tx.select(t.slice(), sql, sql.includes(':bin') ? { bin: 'a' } : {})))
    }
  }
  const tally: NullTally = { nullable: 0, solid: 0, missed: [], falseWarnings: [] }
  for (const { sql, rows } of queries) {
    const { columns = [] } = await describe(db, sql)
    for (const [index, { name, nullable, outerJoin }] of columns.entries()) {
      const isNull = rows.some((row) => row[index] === null)
      tally[isNull ? 'nullable' : 'solid']++
      if (isNull !== (nullable === true || outerJoin))
        tally[isNull ? 'missed' : 'falseWarnings'].push(`${name} of ${sql}`)
    }
  }
  return tally
}
