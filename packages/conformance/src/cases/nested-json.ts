// A value inside JSON is held to the same checks as a column.
import { type AnyShape, json, ScanError, sql, t } from '@rowbind/core'
import { expect, refused } from '../harness/expect.ts'
import { onEngines, onEveryEngine, type Suite } from '../harness/suite.ts'
import { columnTypes } from '../round-trip/samples.ts'
import { isEnginesOwn, tryThroughJson } from '../round-trip/through-json.ts'

const everywhere = onEveryEngine(({ lab, engine, server, test }) => {
  test('each shape reads each column type through JSON as it does directly, or refuses', async () => {
    const db = await lab.single()
    const wrong = []
    let alike = 0
    for (const type of await columnTypes(db, server)) {
      const found = await tryThroughJson(db, engine, type)
      wrong.push(...found.different.filter((cell) => !isEnginesOwn(cell)).map(({ text }) => text))
      alike += found.alike
    }
    // An older SQLite writes a float into JSON with 15 digits.
    const cuts = engine === 'sqlite' && (await db.get(t.string(), 'SELECT json_array(0.1 + 0.2)')) === '[0.3]'
    expect(wrong.filter((text) => !cuts || !/\d{16}.* -> /.test(text))).toEqual([])
    expect(alike).toBeGreaterThan(300)
  })

  const nested = (shape: AnyShape, number: unknown) =>
    lab.db.get(t.json(t.struct({ v: shape })), `SELECT '{"v": ${number}}'`)

  test('a number keeps its digits', async () => {
    for (const v of ['987654321987654321.123456789', '1.50', '0.1000000000000000055', '-9007199254740993', '7'])
      for (const shape of [t.string(), t.decimal()]) expect(await nested(shape, v)).toEqual({ v })
    expect(await nested(t.bigint(), '9007199254740993')).toEqual({ v: 9007199254740993n })
    expect(await nested(t.decimal(), '1e-7')).toEqual({ v: '0.0000001' })
    expect(await nested(t.decimal(), '1.2345678901234567891e3')).toEqual({ v: '1234.5678901234567891' })
    expect(await nested(t.custom({ decode: String }), '0.1000000000000000055')).toEqual({ v: '0.1000000000000000055' })
  })

  test('a number that a column would refuse is refused', async () => {
    await refused(nested(t.number(), '9007199254740993.5'), ScanError, 'too large')
    await refused(nested(t.number(), '1e999'), ScanError, 'too large')
    await refused(nested(t.int(), '1.00000000000000000001'), ScanError, 'fraction')
    await refused(nested(t.int(), '123456789.000000001'), ScanError, 'fraction')
    await refused(nested(t.json(), '[{"a": 9007199254740993}]'), ScanError, 'too large')
  })

  test('the parts that no shape checks are plain beside exact ones', async () => {
    const Doc = t.json(t.struct({ a: t.decimal(), b: t.json(), c: t.unknown(), d: t.slice(), e: t.boolean() }))
    const text = '{"a": 1.10, "b": {"x": [2.50]}, "c": 3.0, "d": [4.0, "5.0"], "e": 1, "spare": 9007199254740993}'
    expect(await lab.db.select(Doc, `SELECT '${text}' UNION ALL SELECT '${text}'`)).toEqual(
      Array(2).fill({ a: '1.10', b: { x: [2.5] }, c: 3, d: [4, '5.0'], e: true }),
    )
  })

  test('json(x) for a t.json() field is stored as x', async () => {
    await lab.table('doc (a {json}, b {json}, c {json})')
    const Doc = t.struct({ a: t.json(), b: t.json(t.array(t.bigint())), c: t.json() })
    const item = { a: json(['x']), b: json([1n]), c: { inner: json('y') } }
    await lab.db.bulkInsert('doc', Doc, [item])
    await lab.db.exec(sql`INSERT INTO doc ${sql.values(Doc, item as never)}`)
    expect(await lab.db.select(Doc, 'SELECT * FROM doc')).toEqual(
      Array(2).fill({ a: ['x'], b: [1n], c: { inner: 'y' } }),
    )
  })
})

const onMysql = onEngines('mysql', ({ lab, server, test }) => {
  if (server !== 'mysql') return
  test('bits and bytes are read from the text that MySQL makes of them', async () => {
    await lab.table('odd (flag BIT(1), mask BIT(16), raw VARBINARY(200))')
    const raw = Buffer.alloc(150, 0xfe)
    await lab.db.exec('INSERT INTO odd VALUES (1, 258, ?)', [raw])
    const Odd = t.json(t.struct({ on: t.boolean(), mask: t.int(), raw: t.bytes() }))
    expect(await lab.db.get(Odd, `SELECT JSON_OBJECT('on', flag, 'mask', mask, 'raw', raw) FROM odd`)).toEqual({
      on: true,
      mask: 258,
      raw,
    })
  })
})

export const nestedJson: Suite[] = [everywhere, onMysql]
