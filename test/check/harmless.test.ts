import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { t } from 'rowbind'
import { check } from 'rowbind/check'
import { beforeEach, expect, onTestFinished, test } from 'vitest'
import { queryMysql } from '../servers/mariadb.ts'
import { queryPostgres } from '../servers/postgres.ts'
import { onEveryEngine } from '../support/suite.ts'
import { expectVerdicts, reportOn, SCHEMA, withHandle, writeProject } from './project.ts'

// Each claims to be pure, so that a planner feels free to call it.
const WRITERS = {
  pg: `CREATE FUNCTION wipe_now() RETURNS INT LANGUAGE sql AS 'DELETE FROM author; SELECT 1';
    CREATE FUNCTION wipe() RETURNS INT IMMUTABLE LANGUAGE plpgsql AS 'BEGIN RETURN wipe_now(); END'`,
  mysql: 'CREATE FUNCTION wipe() RETURNS INT DETERMINISTIC BEGIN DELETE FROM author; RETURN 1; END',
}

onEveryEngine((lab, engine) => {
  beforeEach(() => lab.db.execScript(`${SCHEMA} INSERT INTO author VALUES (1, 'Ada', NULL)`))

  test('no statement is run', async () => {
    const db = await lab.single()
    let calls = 0
    if (engine === 'sqlite') db.raw.function('wipe', { deterministic: true }, () => ++calls)
    else await db.execScript(WRITERS[engine])
    for (const text of [
      'DELETE FROM author',
      'DELETE FROM author RETURNING id + 1',
      `INSERT INTO author VALUES (2, 'Bo', NULL)`,
      'WITH gone AS (DELETE FROM author RETURNING id) SELECT COUNT(*) FROM gone',
      'SELECT 1 + 1; DELETE FROM author',
      'EXPLAIN ANALYZE DELETE FROM author',
      'DROP TABLE post',
      'CREATE TABLE made AS SELECT wipe() AS n',
      'SELECT wipe()',
      `UPDATE post SET title = REPEAT('a', wipe())`,
      `SELECT SUBSTR('abc', wipe(), wipe()), ROUND(1.5, wipe()), REPLACE('a', 'b', 'c') FROM post WHERE id = wipe()`,
      `SELECT REPEAT('a', wipe()), LPAD('a', wipe(), 'b') FROM post LEFT JOIN (SELECT wipe() AS n) w ON id = n`,
      ...['', '; ', '\uFEFF', '/* a */ EXPLAIN '].map((start) => `${start}PRAGMA foreign_keys = OFF`),
    ])
      await check(db, t.slice(), text)
    expect([await lab.count('author'), await lab.count('post'), calls]).toEqual([1, 0, 0])
    await expect(lab.count('made')).rejects.toThrow('made')
    if (engine === 'sqlite') expect(db.raw.prepare('PRAGMA foreign_keys').get().foreign_keys).toBe(1)
    if (engine === 'pg')
      expect(await db.with({ prepare: false }).get(t.int(), 'SELECT COUNT(*) FROM pg_prepared_statements')).toBe(0)
  })

  test('no module is loaded', async () => {
    const effect = `import { writeFileSync } from 'node:fs'; writeFileSync(new URL('ran', import.meta.url), '')`
    const folder = writeProject({
      'text.mjs': `${effect}; export const text = () => { writeFileSync(new URL('ran', import.meta.url), ''); return 'SELECT 1' }`,
      'main.ts': `import { text } from './text.mjs'; export const f = (db: import('rowbind').DB) => db.exec(text())`,
    })
    expect(await reportOn(folder, lab.db)).toMatchObject({ checked: 1 })
    expect(existsSync(join(folder, 'ran'))).toBe(false)
  })

  test('a role that may only read is enough, but for writes on MySQL', async () => {
    const name = `reader_${randomBytes(4).toString('hex')}`
    const url =
      engine === 'sqlite'
        ? lab.url
        : Object.assign(new URL(lab.url), { username: name, password: engine === 'pg' ? 'pw' : '' }).href
    if (engine === 'pg') {
      const rights = `GRANT USAGE ON SCHEMA public TO ${name}; GRANT SELECT ON author, post TO ${name}`
      await queryPostgres(lab.url, `CREATE ROLE ${name} LOGIN PASSWORD 'pw'; ${rights}`)
      onTestFinished(() => queryPostgres(lab.url, `DROP OWNED BY ${name}; DROP ROLE ${name}`))
    } else if (engine === 'mysql') {
      const users = `${name}@'%', ${name}@localhost`
      await queryMysql(
        lab.url,
        `CREATE USER ${users}`,
        `GRANT SELECT ON ${new URL(lab.url).pathname.slice(1)}.* TO ${users}`,
      )
      onTestFinished(() => queryMysql(lab.url, `DROP USER ${users}`))
    }
    const db = lab.keep(lab.engine.pool(url))
    if (engine === 'sqlite') db.raw.exec('PRAGMA query_only = ON')
    await expect(db.exec('DELETE FROM post')).rejects.toThrow(/denied|readonly/)
    const write = (verdict) => (engine === 'mysql' ? 'unchecked' : verdict)
    await expectVerdicts(db, {
      'main.ts': withHandle(`
        db.get(t.string(), 'SELECT title FROM author LEFT JOIN post ON author_id = author.id') //= warning outer-join
        db.get('SELECT absent FROM post') //= error unknown-column
        db.exec('DELETE FROM post WHERE id = ?', [id]) //= ${write('ok')}
        db.exec('UPDATE post SET absent = 1') //= ${write('error unknown-column')}
        ${engine === 'mysql' ? '' : `db.get(t.int(), 'DELETE FROM post RETURNING id + 1') //= ok`}`),
    })
  })
})
