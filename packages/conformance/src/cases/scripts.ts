import { BindError, QueryError, RowbindError, TransactionError, t } from '@rowbind/core'
import { expect, failure, refused } from '../harness/expect.ts'
import { range } from '../harness/lists.ts'
import { onEveryEngine, type Suite } from '../harness/suite.ts'

const ROUTINES = {
  sqlite: `CREATE TRIGGER copies AFTER INSERT ON num BEGIN
      INSERT INTO log VALUES (CASE WHEN NEW.n > 0 THEN NEW.n END);
      INSERT INTO log VALUES (-NEW.n);
    END;
    BEGIN; INSERT INTO num VALUES (1); END;`,
  postgres: `CREATE FUNCTION note(n INT) RETURNS void LANGUAGE sql BEGIN ATOMIC
      INSERT INTO log VALUES (CASE WHEN n > 0 THEN n END);
    END;
    CREATE FUNCTION copies() RETURNS trigger LANGUAGE plpgsql AS $body$ BEGIN PERFORM note(NEW.n); RETURN NEW; END; $body$;
    CREATE TRIGGER copies AFTER INSERT ON num FOR EACH ROW EXECUTE FUNCTION copies();
    CREATE RULE twice AS ON INSERT TO num DO ALSO (INSERT INTO log VALUES (-NEW.n); SELECT 1);
    INSERT INTO num VALUES (1);`,
  mysql: `DELIMITER $$
    CREATE PROCEDURE note(n INT) BEGIN INSERT INTO log VALUES (n); END$$
    delimiter ;
    CREATE TRIGGER copies AFTER INSERT ON num FOR EACH ROW BEGIN
      IF NEW.n > 0 THEN BEGIN CALL note(NEW.n); END; END IF; # not the end;
      CALL note(-NEW.n);
    END;
    /*!40101 INSERT INTO num VALUES (1) */;`,
}

const SETTINGS = {
  sqlite: { change: 'PRAGMA foreign_keys = OFF;', read: 'PRAGMA foreign_keys' },
  postgres: {
    change: `SELECT set_config('search_path', '', false); SET TIME ZONE 'Asia/Tokyo'; SET client_encoding = 'LATIN1';`,
    read: `SELECT current_setting('search_path'), current_setting('TimeZone'), current_setting('client_encoding')`,
  },
  mysql: {
    change: `SET foreign_key_checks = 0, sql_mode = '', time_zone = '+09:00', autocommit = 0; SET NAMES latin1; USE information_schema;`,
    read: 'SELECT @@foreign_key_checks, @@sql_mode, @@time_zone, @@autocommit, @@collation_connection, @@character_set_client, DATABASE()',
  },
}

const everywhere = onEveryEngine(({ lab, engine, test }) => {
  test('splits at the semicolons that end statements', async () => {
    const script = `-- a; comment\nCREATE TABLE bin (s TEXT);;\n/* b; */ INSERT INTO bin VALUES ('x;y'), (':a ? $1');\nINSERT INTO bin VALUES ('a\r\nb') -- end;`
    expect(await lab.db.execScript(script)).toEqual({ statements: 3, rowsAffected: 3 })
    expect((await lab.db.select(t.string(), 'SELECT s FROM bin')).sort()).toEqual([':a ? $1', 'a\r\nb', 'x;y'])
    for (const empty of ['', ' ;\n-- nothing']) expect((await lab.db.execFile(lab.file(empty))).statements).toBe(0)
  })

  test('keeps the bodies of routines whole', async () => {
    await lab.db.execScript(`CREATE TABLE num (n INT); CREATE TABLE log (n INT);\n${ROUTINES[engine]}`)
    expect(await lab.ints('SELECT n FROM log ORDER BY n')).toEqual([-1, 1])
  })

  test('every encoding and line end gives the same result', async () => {
    await lab.table('bin (s TEXT)')
    const text = `-- é\nINSERT INTO bin VALUES ('größe\n😀');\n`
    const utf16 = (source: string) => Buffer.from(source, 'utf16le')
    const windows = text.replaceAll('\n', '\r\n')
    const variants = [
      text,
      `\ufeff${text}`,
      windows,
      text.replaceAll('\n', '\r'),
      utf16(`\ufeff${windows}`),
      utf16(`\ufeff${text}`).swap16(),
      utf16(text),
      utf16(text).swap16(),
    ]
    for (const content of variants) await lab.db.execFile(lab.file(content))
    expect(await lab.db.select(t.string(), 'SELECT s FROM bin')).toEqual(variants.map(() => 'größe\n😀'))
  })

  test('other bytes are refused before anything runs, until the encoding is given', async () => {
    await lab.table('bin (s TEXT)')
    const path = lab.file(
      Buffer.from(`INSERT INTO bin VALUES ('a');\n${'--\n'.repeat(200_000)}INSERT INTO bin VALUES ('\xe9');`, 'latin1'),
    )
    await refused(lab.db.execFile(path), RowbindError, '`encoding`', 'line 200002')
    await refused(lab.db.execFile(path, { encoding: 'klingon' }), RowbindError, 'klingon')
    await refused(lab.db.execFile(path.replace('script.sql', 'none.sql')), RowbindError, 'none.sql', 'ENOENT')
    await lab.db.execFile(path, { encoding: 'windows-1252' })
    expect(await lab.db.select(t.string(), 'SELECT s FROM bin ORDER BY s')).toEqual(['a', 'é'])
  })

  test('reads a file that is many times its buffer', async () => {
    await lab.table('bin (n INT, s {longtext})')
    const text = (n: number) => `;é\n`.repeat(n === 7 ? 300_000 : 1000)
    const script = range(300)
      .map((n) => `INSERT INTO bin VALUES (${n}, '${text(n)}');\n`)
      .join('')
    await lab.db.execFile(lab.file(script.replaceAll('\n', '\r\n')))
    const rows = await lab.db.select(t.tuple([t.int(), t.string()]), 'SELECT * FROM bin')
    expect(rows.filter(([n, s]) => s === text(n))).toHaveLength(300)
  })

  test('a failure gives the file, the line and the statement', async () => {
    const path = lab.file(
      'CREATE TABLE num (n INT);\nBEGIN;\nINSERT INTO num VALUES (1);\n\n-- next\nINSERT INTO\n nowhere VALUES (2);\nCOMMIT;',
    )
    const db = await lab.single()
    const error = await refused(db.execFile(path), QueryError, 'nowhere', `${path}, line 6, statement 4`)
    expect(error).toMatchObject({ file: path, line: 6, statement: 4 })
    await refused(db.execScript(`SELECT 1;\nSELECT\n'oops;`), BindError, 'opens at line 3', 'statement 2')
    await refused(db.execScript('BEGIN; INSERT INTO num VALUES (2);'), TransactionError, 'COMMIT')
    await db.exec('INSERT INTO num VALUES (3)')
    expect(await lab.ints('SELECT n FROM num')).toEqual([3])
  })

  test.each(['a pool', 'a single connection'])('settings end with the script on %s', async (where) => {
    const db = where === 'a pool' ? await lab.smallest('pool of one') : await lab.single()
    const { change, read } = SETTINGS[engine]
    const before = await db.get(t.slice(), read)
    await db.execScript(change)
    expect(await db.get(t.slice(), read)).toEqual(before)
    await refused(db.execScript(`${change} SELEC`), QueryError)
    expect(await db.get(t.slice(), read)).toEqual(before)
  })

  test('in a transaction it shares its fate, and cannot end it', async () => {
    await lab.numbers(0)
    await refused(
      lab.db.transaction((tx) => tx.execScript('INSERT INTO num VALUES (1); COMMIT')),
      TransactionError,
      'COMMIT',
    )
    await failure(lab.db.transaction((tx) => tx.execScript('INSERT INTO num VALUES (2); SELEC')))
    await lab.db.transaction((tx) => tx.execScript('INSERT INTO num VALUES (3); SELECT 1'))
    expect(await lab.ints('SELECT n FROM num')).toEqual([3])
  })
})

export const scripts: Suite[] = [everywhere]
