import { join } from 'node:path'
import { sql, t } from 'rowbind'
import { check } from 'rowbind/check'
import { afterAll, expect, test } from 'vitest'
import { compilerOptions, programOf, ROOT } from '../../tools/workspace.ts'
import { CHINOOK, loadChinook } from '../support/chinook.ts'
import { onEveryEngine } from '../support/suite.ts'
import { useCommand } from './command.ts'

const { rowbind } = useCommand()

// All that the command prints must compile under strict types. One program for all of it saves a minute.
const printed = new Map()
afterAll(() => {
  const program = programOf(printed, compilerOptions())
  for (const [path, text] of printed) {
    const source = program.getSourceFile(path)
    expect([...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)], text).toHaveLength(
      0,
    )
  }
})

/** Runs the command, and gives the shapes in what it prints. */
async function shapesFrom(...args) {
  const { status, stdout, stderr } = await rowbind(ROOT, ['shapes', ...args])
  expect([status, stderr]).toEqual([0, ''])
  printed.set(join(ROOT, `test/printed-${printed.size}.ts`), stdout)
  const shapes = {}
  new Function('t', 'shapes', stdout.replace(/^import .*/, '').replaceAll('export const ', 'shapes.'))(t, shapes)
  return { shapes, text: stdout }
}

const TYPES = {
  pg: `CREATE TYPE mood AS ENUM ('ok'); CREATE TABLE odd (a mood, b uuid, c int8[], d interval, e bit(3), f point, g jsonb[], h time, i money, j inet[]);
    INSERT INTO odd VALUES ('ok', gen_random_uuid(), '{1}', '1 day', B'101', '(1,2)', '{1}', '10:00', 1, '{127.0.0.1}')`,
  mysql: `CREATE TABLE odd (a ENUM('ok'), b SET('x'), c BIT(3), d TIME, e YEAR, f POINT, g BIGINT UNSIGNED, h FLOAT);
    INSERT INTO odd VALUES ('ok', 'x', 5, '10:00', 2020, POINT(1, 2), 18446744073709551615, 1.5)`,
  sqlite: `CREATE TABLE odd (a, b ANY, c BOOLEAN, d DATE, e JSON, f BIGINT); INSERT INTO odd VALUES (X'01', 1, 1, '2020-01-02', '[]', 1 << 62)`,
}

onEveryEngine((lab, engine) => {
  test('the shape of a table has its names, types, keys and NULLs', async () => {
    await lab.table('blog_post (id {serial}, first_name VARCHAR(9) NOT NULL, data {bytes})')
    expect((await shapesFrom('--url', lab.url, '--table', 'blog_post')).text).toBe(`import { t } from 'rowbind'

export const BlogPost = t.struct({
  id: t.int().key(),
  firstName: t.string(),
  data: t.bytes().nullable(),
})
`)
  })

  test('a query gets a shape with its NULLs and its enums, or a message', async () => {
    if (engine === 'pg') await lab.db.exec(`CREATE TYPE state AS ENUM ('open', 'done')`)
    await lab.table(
      `job (id INT NOT NULL, state ${{ pg: 'state', mysql: `ENUM('open', 'done')`, sqlite: 'TEXT' }[engine]} NOT NULL)`,
    )
    const of = async (query) => (await shapesFrom('--url', lab.url, '--query', query)).text
    expect(await of('SELECT count(*) AS n, max(id) AS top FROM job')).toMatch(
      /n: t\.\w+\(\),\n {2}top: t\.\w+\(\)\.nullable\(\),/,
    )
    expect(await of('SELECT state FROM job')).toContain(
      engine === 'sqlite' ? 't.string(),' : `t.enum(['open', 'done']),`,
    )
    if (engine === 'pg')
      expect(await of(`SELECT id FROM job WHERE '{}'::jsonb ? 'a' AND id = :id`)).toContain('id: t.int(),')
    const { status, stderr } = await rowbind(ROOT, [
      'shapes',
      '--url',
      lab.url,
      '--query',
      'SELECT id FROM job ORDER BY :sort',
    ])
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^rowbind: .*:sort.*fragment.*\n$/)])
  })

  test('odd types and odd names are read', async () => {
    await lab.db.execScript(TYPES[engine])
    const names = [
      'a_b',
      'ab',
      'two words',
      `it's`,
      '1st',
      'URL',
      'größe',
      'constructor',
      '__proto__',
      'a.b',
      'x,y',
      '-',
    ]
    await lab.db.exec(
      sql`CREATE TABLE ${sql.id('2 names')} (${sql.join(names.map((name) => sql`${sql.id(name)} INT`))})`,
    )
    await lab.db.exec(sql`INSERT INTO ${sql.id('2 names')} VALUES (${sql.join([...names.keys()])})`)
    const { shapes } = await shapesFrom('--url', lab.url)
    expect(Object.values(await lab.db.get(shapes.Odd, 'SELECT * FROM odd'))).not.toContain(null)
    expect(Object.values(await lab.db.get(shapes.Table2Names, sql`SELECT * FROM ${sql.id('2 names')}`))).toEqual([
      ...names.keys(),
    ])
  })

  test('the shape of a query reads it', async () => {
    await lab.numbers(2)
    const query =
      'SELECT a.n, b.n AS next_n, COUNT(*) FROM num a LEFT JOIN num b ON b.n = a.n + 1 WHERE a.n IN (:ns) GROUP BY a.n, b.n ORDER BY 1'
    const { shapes } = await shapesFrom('--url', lab.url, '--query', query)
    expect((await lab.db.select(shapes.Row, query, { ns: [1, 2] })).map(Object.values)).toEqual([
      [1, 2, 1],
      [2, null, 1],
    ])
  })

  test.skipIf(!CHINOOK)('each shape of Chinook reads all of its table, and passes the check', async () => {
    await loadChinook(lab)
    const { shapes } = await shapesFrom('--url', lab.url)
    let rows = 0
    for (const [name, shape] of Object.entries(shapes)) {
      const query = `SELECT * FROM ${engine === 'pg' ? name.replace(/(?<=.)(?=[A-Z])/, '_') : name}`
      rows += (await lab.db.select(shape, query)).length
      expect((await check(lab.db, shape, query)).findings).toEqual([])
    }
    expect([Object.keys(shapes).length, rows]).toEqual([11, 15_607])
  })
})
