import { sql as built, Kysely } from 'kysely'
import { BindError, QueryError, TransactionError, t } from 'rowbind'
import { kyselyDialect } from 'rowbind/kysely'
import { replicas } from 'rowbind/replicas'
import { sandbox } from 'rowbind/testing'
import { describe, expect, test } from 'vitest'
import { startTripCounter } from '../servers/relay.ts'
import { collect, failure, onEngines, range, refused } from '../support/suite.ts'
import { as, crowd, ROLE, SCHEMA, TENANT } from '../support/tenants.ts'

const who = (db) => db.get(t.string(), TENANT)

onEngines('pg', (lab) => {
  async function rawWho(raw) {
    // Each driver wraps its rows in a way of its own.
    const [first] = await lab.engine.raw(raw, TENANT).then((result) => [result].flat())
    return Object.values(first.rows?.[0] ?? first)[0]
  }

  describe.each(['auto', 'driver'])('by the route %s', (route) => {
    test('64 tenants on two connections see only their own rows', async () => {
      await lab.db.execScript(SCHEMA)
      const db = lab.pool({ route, pipeline: true }, 2)
      await crowd(db, () => rawWho(db.raw))
    }, 60_000)

    test('a kept statement carries no plan from one tenant to the next', async () => {
      await lab.db.execScript(SCHEMA)
      const db = lab.pool({ route }, 1)
      const ids = (on) => on.select(t.int(), 'SELECT id FROM note')
      for (const n of range(4)) for (const _ of range(3)) expect(await ids(as(db, `t${n}`))).toEqual([n])
      for (const n of range(4)) expect(await as(db, `t${n}`).transaction(ids)).toEqual([n])
      await as(db, 't1').transaction(async (tx) => {
        for (const n of [1, 1, 2, 1, 3]) expect(await ids(as(tx, `t${n}`))).toEqual([n])
      })
      expect(await ids(db)).toHaveLength(64)
    })

    test.each(['a pool', 'a single connection', 'a sandbox'])('on %s they hold for their call alone', async (kind) => {
      let db = kind === 'a single connection' ? await lab.single({ route }) : lab.pool({ route }, 1)
      if (kind === 'a sandbox') db = lab.keep(await sandbox(db))
      db = db.with({ ambient: true })
      const text = `'); RESET ROLE; -- \\ $1 é`
      const [a, b] = [as(db, text), db.with({ settings: { 'App.Tenant': 'b' } })]
      const isA = `${text}/${ROLE}`
      expect([await who(a), await who(db), await who(a.with({ settings: undefined }))]).toEqual([isA, '/none', isA])
      for await (const each of a.stream(t.string(), `${TENANT} FROM generate_series(1, 3)`))
        expect([each, await who(db)]).toEqual([isA, '/none'])
      await a.transaction(async (tx) => {
        expect([await rawWho(tx.raw), await who(b), await who(db)]).toEqual([isA, `b/${ROLE}`, isA])
        expect(await collect(b.stream(t.string(), TENANT))).toEqual([`b/${ROLE}`])
        expect(await tx.transaction(who, { settings: { role: 'none' } })).toBe(`${text}/none`)
        await failure(b.exec('SELECT 1 / 0'))
        await failure(collect(b.stream('SELECT 1 / 0')))
        await refused(who(db.with({ settings: { role: 'nobody' } })), QueryError, 'nobody')
        expect(await who(tx)).toBe(isA)
      })
      await db.transaction(async () => expect([await who(a), await who(db)]).toEqual([isA, '/none']))
      const tx = await db.begin({ settings: { 'app.tenant': 'c' } })
      expect(await who(tx)).toBe('c/none')
      await tx.commit()
      const kysely = new Kysely({ dialect: kyselyDialect(a) })
      const viaKysely = async (on) => Object.values((await built.raw(TENANT).execute(on)).rows[0])[0]
      expect([await viaKysely(kysely), await kysely.transaction().execute(viaKysely)]).toEqual([isA, isA])
      await b.execScript(`CREATE TABLE seen AS ${TENANT} AS who;`)
      expect(await db.get(t.string(), 'SELECT who FROM seen')).toBe('b/none')
      await refused(a.exec('SELECT 1; COMMIT; SELECT 2'), TransactionError, 'COMMIT')
      expect(await who(db)).toBe('/none')
    })

    test('a setting that the server refuses lets nothing run', async () => {
      await lab.numbers(0)
      const db = lab.pool({ route }, 1)
      const bad = db.with({ settings: { role: 'nobody' } })
      const INSERT = 'INSERT INTO num VALUES (1) RETURNING n'
      await refused(bad.exec(INSERT), QueryError, 'nobody')
      await refused(bad.get(INSERT), QueryError, 'nobody')
      await refused(collect(bad.stream(INSERT)), QueryError, 'nobody')
      await refused(
        bad.transaction((tx) => tx.exec(INSERT)),
        QueryError,
        'nobody',
      )
      await failure(bad.transaction((tx) => lab.engine.raw(tx.raw, INSERT)))
      await refused(bad.begin(), QueryError, 'nobody')
      expect(await db.select('SELECT n FROM num')).toEqual([])
    })
  })

  test.runIf(!lab.engine.poolOnly)(`the owner's transaction and session get their own values back`, async () => {
    const db = await lab.single()
    await lab.engine.raw(db.raw, `SET app.tenant = 'owner'; BEGIN`)
    expect([await who(as(db, 'a')), await rawWho(db.raw)]).toEqual([`a/${ROLE}`, 'owner/none'])
    await lab.engine.raw(db.raw, 'COMMIT')
  })

  if (lab.engine.fast)
    test('settings cost no round trip', async ({ onTestFinished }) => {
      const counter = await startTripCounter(lab.url)
      onTestFinished(counter.stop)
      const db = lab.keep(lab.engine.pool(counter.url, {}, 1))
      await db.exec('CREATE TABLE num (n INT); GRANT USAGE ON SCHEMA public TO PUBLIC; GRANT ALL ON num TO PUBLIC')
      const Num = t.struct({ n: t.int().key() })
      const items = range(10).map((n) => ({ n }))
      const read = (on) => on.select('SELECT n FROM num WHERE n > ?', [0])
      for (const work of [
        read,
        (on) => on.exec('DELETE FROM num'),
        (on) => on.get('INSERT INTO num VALUES (0) RETURNING n'),
        (on) => collect(on.stream('SELECT n FROM num')),
        (on) => on.page(Num, 'SELECT n FROM num', { order: 'n', limit: 5 }),
        (on) => on.bulkInsert('num', Num, items),
        (on) => on.namedExec('UPDATE num SET n = :n WHERE n = :n', items),
        (on) => on.transaction((tx) => tx.exec('DELETE FROM num')),
        (on) => on.transaction((tx) => Promise.all(items.map(() => read(tx)))),
        (on) => on.begin().then((tx) => tx.commit()),
      ]) {
        await work(db)
        const plain = await counter.count(() => work(db))
        for (const tenant of ['a', 'a', 'b'])
          expect(await counter.count(() => work(as(db, tenant))), String(work)).toBe(plain)
      }
    })

  test('readers have all the settings of their primary', async () => {
    const primary = as(lab.db, 'a').with({ settings: { 'app.other': 'x' } })
    for (const list of [[], [lab.pool()]]) expect(await who(replicas(primary, list))).toBe(`a/${ROLE}`)
  })

  test('a value that is no text is refused', () => {
    for (const settings of [
      { 'a.b': undefined },
      { 'a.b': 1 },
      { 'a.b': 'x\0' },
      { 'a.b': '\ud800' },
      { DateStyle: 'SQL' },
      new Map(),
      null,
    ])
      expect(() => lab.db.with({ settings })).toThrow(BindError)
  })
})

onEngines(['sqlite', 'mysql'], (lab) => {
  test('settings are refused', async () => {
    expect(() => as(lab.db, 'a')).toThrow('Only PostgreSQL')
    await refused(lab.db.transaction(expect.unreachable, { settings: { a: 'b' } }), BindError, 'Only PostgreSQL')
  })
})
