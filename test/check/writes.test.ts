import { beforeEach, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'
import { expectVerdicts, withHandle } from './project.ts'

const TOOL = `const Tool = t.struct({ id: t.int().key().optional(), code: t.string(), size: t.int(), bin: t.string().nullable() })`

onEveryEngine((lab, engine) => {
  beforeEach(() =>
    lab.table(`tool (id {serial}, code VARCHAR(9) NOT NULL UNIQUE, size INT NOT NULL, bin VARCHAR(9), stock INT NOT NULL DEFAULT 0,
      twice INT GENERATED ALWAYS AS (size * 2) STORED)`),
  )
  const expectBody = (body) => expectVerdicts(lab.db, { 'main.ts': withHandle(`\n${TOOL}${body}`) })
  const type = engine === 'sqlite' ? 'warning type' : 'error type'

  test('the shape of a bulk write is held against its table', () =>
    expectBody(`
      db.bulkInsert('tool', Tool, anything) //= ok
      db.bulkInsert('tool', Tool.extend({ twice: t.int().optional(), stock: t.int().optional() }), anything) //= ok
      db.bulkInsert('tol', Tool, anything) //= error unknown-table
      db.bulkInsert('tool', Tool.extend({ phone: t.string() }), anything) //= error unknown-column
      db.bulkInsert('tool', Tool.extend({ twice: t.int() }), anything) //= error generated-column
      db.bulkInsert('tool', Tool.extend({ stock: t.timestamp() }), anything) //= ${type}
      db.bulkInsert('tool', Tool.extend({ stock: t.string() }), anything) //= warning type
      db.bulkInsert('tool', Tool.omit('size'), anything) //= error required-column
      db.bulkInsert('tool', Tool.omit('size').extend({ size: t.int().optional() }), anything) //= warning required-column
      db.bulkInsert('tool', Tool.extend({ stock: t.int().nullable() }), anything) //= warning null-write
      db.bulkInsert('tool', Tool, anything, { onConflict: {} }) //= ok
      db.bulkInsert('tool', Tool, anything, { onConflict: { keys: ['code'] } }) //= ok
      db.bulkInsert('tool', Tool, anything, { onConflict: { keys: ['code', 'size'] } }) //= error conflict-key
      db.bulkInsert('tool', Tool, anything, { onConflict: { keys: anything } }) //= unchecked
      db.bulkUpdate('tool', Tool.pick('id', 'bin'), anything) //= ok
      db.bulkUpdate('tool', Tool.omit('id'), anything) //= error arguments
      db.bulkUpdate('tool', Tool.extend({ phone: t.string() }), anything) //= error unknown-column
      db.bulkUpdate('tool', Tool.extend({ twice: t.int() }), anything) //= error generated-column
      db.bulkUpdate('tool', Tool.extend({ twice: t.int() }), anything, { keys: ['code'], update: ['bin'] }) //= ok`))

  test('so are sql.values, sql.set, the option shape and a plain insert', () =>
    expectBody(`
      const Loose = Tool.omit('id').extend({ stock: t.int().nullable() })
      db.exec(sql~INSERT INTO tool #{sql.values(Tool, anything)}~) //= ok
      db.exec(sql~INSERT INTO tool #{sql.values(Tool.pick('code'), anything)}~) //= error required-column
      db.exec(sql~INSERT INTO tool #{sql.values(Loose, anything)}~) //= warning null-write
      db.exec(sql~INSERT INTO tool #{sql.values(Loose, { code: name, size: id, bin: null, stock: 1 })}~) //= ok
      db.exec(sql~INSERT INTO tool #{sql.values(Loose, { code: name, size: id, bin: null, stock: null })}~) //= error null-write
      db.exec(sql~UPDATE tool SET #{sql.set(Loose, { bin: name })} WHERE id = 1~) //= ok
      db.exec('UPDATE tool AS t SET :changes WHERE id = 1', { changes: sql.set(Loose, { stock: id }) }) //= warning null-write
      db.exec(sql~UPDATE tool SET #{sql.set(t.struct({ size: t.bytes() }), { size: id })}~) //= ${type}
      db.exec('UPDATE tool SET size = :stock WHERE code = :bin', anything, { shape: Loose }) //= warning null-write
      db.namedExec('INSERT INTO tool (code, size) VALUES (:code, :size)', anything, { shape: Tool }) //= ok
      db.namedExec('INSERT INTO tool (code, size) VALUES (:bin, :size)', anything, { shape: Tool }) //= warning null-write
      db.exec('INSERT INTO tool (code) VALUES (:name)', { name }) //= error required-column
      db.exec('INSERT INTO tool (code, size) VALUES (:name, NULL)', { name }) //= error null-write`))

  test('a page is a read with a key and an order, and a uuid is text', async () => {
    await lab.table(`device (id ${engine === 'pg' ? 'UUID' : 'CHAR(36)'} NOT NULL PRIMARY KEY)`)
    await expectBody(`
      const ALL = 'SELECT id, code, size, bin FROM tool'
      db.page(Tool, ALL, { order: '-size', limit: 5 }) //= ok
      db.page(Tool, ALL + ' WHERE size > :id', { id }, { order: name, limit: 5, after: name }) //= ok
      db.page(Tool, sql~SELECT id, code, size, bin FROM tool WHERE size > #{id}~, { order: 'code', limit: 5 }) //= ok
      db.page(Tool, ALL + ' WHERE size > :id', { order: 'code', limit: 5 }) //= error arguments
      db.page(Tool, ALL, { order: 'colour', limit: 5 }) //= error arguments
      db.page(Tool.omit('id'), 'SELECT code, size, bin FROM tool', { order: 'code', limit: 5 }) //= error arguments
      db.page(Tool, 'SELECT * FROM tool', { order: 'code', limit: 5 }) //= error spare-column
      const Device = t.struct({ id: t.uuid().key() })
      db.select(Device, 'SELECT id FROM device') //= ok
      db.select(Device, 'SELECT id FROM tool') //= ${type}
      db.exec(sql~INSERT INTO device #{sql.values(Device, anything)}~) //= ok
      db.bulkInsert('device', Device, anything) //= ok
      db.bulkUpdate('tool', Tool.extend({ stock: t.uuid() }), anything) //= ${type}`)
  })

  test('the target of an upsert needs its index', async () => {
    if (engine !== 'mysql') await lab.db.exec('CREATE UNIQUE INDEX one_bin ON tool (lower(bin)) WHERE size > 0')
    const on = (verdict) => (engine === 'mysql' ? 'error arguments' : verdict)
    await expectBody(`
      db.bulkInsert('tool', Tool, anything, { onConflict: { target: sql~(lower(bin)) WHERE size > 0~ } }) //= ${on('ok')}
      db.bulkInsert('tool', Tool, anything, { onConflict: { target: sql~(lower(box))~ } }) //= ${on('error unknown-column')}
      db.bulkInsert('tool', Tool, anything, { onConflict: { target: sql~(upper(bin))~ } }) //= ${on('error conflict-key')}`)
  })

  if (engine !== 'sqlite') {
    test("a t.enum is held against the engine's", async () => {
      if (engine === 'pg') await lab.db.exec(`CREATE TYPE state AS ENUM ('open', 'it''s done')`)
      await lab.table(`job (state ${engine === 'pg' ? 'state' : `ENUM('open', 'it''s done')`} NOT NULL)`)
      await expectBody(`
        db.select(t.enum(['open', "it's done"]), 'SELECT state FROM job') //= ok
        db.select(t.enum(['open']), 'SELECT state FROM job') //= warning enum
        db.select(t.enum(['open']), "SELECT state FROM job WHERE state = 'open'") //= ok
        db.select(t.enum(['shut']), 'SELECT state FROM job') //= error enum
        db.bulkInsert('job', t.struct({ state: t.enum(['open']) }), anything) //= ok
        db.bulkInsert('job', t.struct({ state: t.enum(['open', 'shut']) }), anything) //= warning enum`)
    })
  }
})
