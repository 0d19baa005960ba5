import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { t } from 'rowbind'
import { afterAll, expect, inject, test } from 'vitest'
import { reportMissing } from '../servers/find.ts'
import { findProgram, run } from '../servers/local.ts'
import { findMysqlProgram } from '../servers/mariadb.ts'
import { onEveryEngine, range } from '../support/suite.ts'

const folder = mkdtempSync(join(tmpdir(), 'rowbind-dumps-'))
afterAll(() => rmSync(folder, { recursive: true }))

const Note = t.struct({ id: t.int(), body: t.string().nullable(), data: t.bytes() })
const texts = [
  null,
  '',
  `it's; "so"`,
  '\\N',
  '\\.',
  'a\r\nb\nc',
  '\t\\',
  '-- no /* comment',
  '$$ ;; größe 😀',
  'DELIMITER ;',
]
const allBytes = Buffer.from(range(256).map((n) => n - 1))
const notes = range(1500).map((id) => ({ id, body: texts[id % texts.length], data: allBytes.subarray(id % 256) }))

const SCHEMAS = {
  sqlite: `CREATE TRIGGER audit AFTER DELETE ON note BEGIN INSERT INTO gone VALUES (OLD.id); INSERT INTO gone VALUES (-OLD.id); END;`,
  pg: `CREATE FUNCTION negated(n INT) RETURNS INT LANGUAGE sql BEGIN ATOMIC SELECT 1; SELECT -n; END;
    CREATE FUNCTION audit() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN INSERT INTO gone VALUES (OLD.id), (negated(OLD.id)); RETURN OLD; END $$;
    CREATE TRIGGER audit AFTER DELETE ON note FOR EACH ROW EXECUTE FUNCTION audit();`,
  mysql: `CREATE PROCEDURE bury(n INT) BEGIN INSERT INTO gone VALUES (n); INSERT INTO gone VALUES (-n); END;
    CREATE TRIGGER audit AFTER DELETE ON note FOR EACH ROW BEGIN CALL bury(OLD.id); END;`,
}

function mysqlArguments(url) {
  const { hostname, port, username, password, pathname } = new URL(url)
  const login = ['-h', hostname, '-P', port || '3306', '-u', username, `--password=${decodeURIComponent(password)}`]
  return ['--no-defaults', ...login, '--routines', pathname.slice(1)]
}

const mysqlRuns = (url) => [mysqlArguments(url), [...mysqlArguments(url), '--hex-blob', '--no-autocommit']]

const TOOLS = {
  sqlite: { name: 'sqlite3', runs: (url) => [[url, '.dump']] },
  pg15: { name: 'pg_dump', runs: (url) => [[url], ['--inserts', '--clean', '--if-exists', url]] },
  mariadb: { name: 'mariadb-dump', runs: mysqlRuns },
  mysql: { name: 'mysqldump', runs: (url) => mysqlRuns(url).map((args) => [...args, '--set-gtid-purged=OFF']) },
}

onEveryEngine((lab, engine) => {
  const { server } = lab.engine
  // pg_dump refuses a server that is newer than itself, and none comes with PostgreSQL 18's package.
  if (server === 'pg18') return
  const { name, runs } = TOOLS[server]

  test(`loads what ${name} writes`, async ({ skip }) => {
    const program = server === 'mysql' ? await findMysqlProgram(name) : findProgram(name)
    if (program === undefined) reportMissing(name, 'Install it')
    skip(program === undefined)
    await lab.table('note (id {serial}, body TEXT, data {bytes})')
    await lab.db.execScript(
      `CREATE TABLE gone (id INT); CREATE VIEW blank AS SELECT id FROM note WHERE body = ''; ${SCHEMAS[engine]}`,
    )
    await lab.db.bulkInsert('note', Note, notes)

    for (const args of runs(lab.url)) {
      const path = join(folder, `${engine}.sql`)
      writeFileSync(path, (await run(program, args, { encoding: 'buffer', maxBuffer: 1 << 26 })).stdout)
      expect(readFileSync(path, 'latin1')).toMatch(/TRIGGER.*audit/)
      const target = await lab.engine.create(inject('servers')[lab.engine.server])
      const db = await lab.engine.single(target.url)
      try {
        await db.execFile(path)
        expect(await db.select(Note, 'SELECT * FROM note ORDER BY id')).toEqual(notes)
        expect(await db.get(t.int(), 'SELECT COUNT(*) FROM blank')).toBe(150)
        await db.exec('DELETE FROM note WHERE id = ?', [1])
        expect(await db.select(t.int(), 'SELECT id FROM gone ORDER BY id')).toEqual([-1, 1])
      } finally {
        await db.close()
        await target.drop()
      }
    }
  })
})
