import { setTimeout as sleep } from 'node:timers/promises'
import { BindError, QueryError, RowbindError, t } from 'rowbind'
import { connect, listen } from 'rowbind/pg'
import { expect, test, vi } from 'vitest'
import { run } from '../servers/local.ts'
import { FaultProxy } from '../servers/proxy.ts'
import { onEngines, refused } from '../support/suite.ts'
import { ownServer } from './own-server.ts'

const until = (check) => vi.waitFor(check, { timeout: 15_000 })

onEngines('pg18', (lab) => {
  const notify = (channel, payload) => lab.db.exec('SELECT pg_notify(?, ?)', [channel, payload])
  const LISTENERS = `pg_stat_activity WHERE datname = current_database() AND query ~ '^(LISTEN|UNLISTEN|;)'`

  async function throughProxy(work) {
    const proxy = await FaultProxy.start(lab.url)
    const db = lab.engine.pool(proxy.url, {}, 1)
    await work(db, proxy).finally(() => db.close().finally(() => proxy.stop()))
  }

  test.each(['pool', 'single'])('the channels of a %s share a connection, and any text is a name', async (kind) => {
    const db = await lab[kind]()
    const names = ['jobs', 'Jobs', 'a"; UNLISTEN *; --', 'é ? $1']
    const heard = []
    const all = await Promise.all(names.map((name) => listen(db.unsafe(), name, (text) => heard.push([name, text]))))
    expect(await lab.count(LISTENERS)).toBe(1)
    for (const name of names) await notify(name, name)
    await until(() => expect(heard).toEqual(names.map((name) => [name, name])))
    await all[0].close()
    for (const name of names.slice(0, 2)) await notify(name, 'again')
    await until(() => expect(heard.slice(4)).toEqual([['Jobs', 'again']]))
    await db.close()
    await until(async () => expect(await lab.count(LISTENERS)).toBe(0))
    await refused(
      listen(db, 'jobs', () => {}),
      QueryError,
      'closed',
    )
  })

  test('a handler that throws goes on, and none is part of the transaction that set it up', async () => {
    const warn = vi.spyOn(process, 'emitWarning').mockImplementation(() => {})
    const db = lab.db.with({ ambient: true })
    const heard = []
    const handler = async (text) => heard.push(await db.get(t.int(), 'SELECT ?::int', [text]))
    await db.transaction(() => listen(db, 'n', handler))
    for (const text of ['x', '1']) await notify('n', text)
    await until(() => expect([heard, warn.mock.calls.length]).toEqual([[1], 1]))
    warn.mockRestore()
  })

  test.each(['a killed backend', 'a server that is away', 'a silent network'])(
    'it comes back after %s',
    (fault) =>
      throughProxy(async (db, proxy) => {
        const heard = []
        await listen(db, 'n', (text) => heard.push(text), { onReconnect: () => heard.push('back') })
        if (fault === 'a killed backend') await lab.db.exec(`SELECT pg_terminate_backend(pid) FROM ${LISTENERS}`)
        else if (fault === 'a silent network') proxy.cut('blackHole')
        else {
          const { target } = proxy
          const away = await FaultProxy.start(lab.url)
          await away.stop()
          proxy.target = new URL(away.url)
          proxy.cut('reset')
          await refused(
            listen(db, 'other', () => {}),
            QueryError,
          )
          await refused(
            listen(db, 'other', () => {}),
            QueryError,
          )
          proxy.target = target
        }
        await until(() => expect(heard).toEqual(['back']))
        await notify('n', 'hello')
        await until(() => expect(heard).toEqual(['back', 'hello']))
      }),
    20_000,
  )

  test('the process can exit once the DB is closed', async () => {
    const program = `import { connect, listen } from 'rowbind/pg'
      const db = await connect(process.argv[1])
      await listen(db, 'n', () => {})
      await db.close()
      console.log('closed')`
    const { stdout } = await run(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', program, lab.url])
    expect(stdout).toBe('closed\n')
  }, 20_000)

  test('what cannot work is refused', async () => {
    for (const name of ['', 'a\0', 'é'.repeat(32), 5])
      await refused(
        listen(lab.db, name, () => {}),
        BindError,
      )
    for (const options of [null, { onReconnect: 1 }, { onreconnect() {} }])
      await refused(
        listen(lab.db, 'n', () => {}, options),
        RowbindError,
        'option',
      )
    await refused(
      lab.db.transaction((tx) => listen(tx, 'n', () => {})),
      RowbindError,
      'needs a DB',
    )
  })
})

const server = await ownServer('pg18')

test.runIf(server)('it comes back after a restart of the server, on every channel', async () => {
  await using db = await connect(server.url)
  const heard = []
  for (const name of ['a', 'b'])
    await listen(db, name, () => heard.push(name), { onReconnect: () => heard.push('back') })
  await server.kill()
  await sleep(200)
  await server.start()
  await until(() => expect(heard).toEqual(['back', 'back']))
  await db.exec('NOTIFY a; NOTIFY b')
  await until(() => expect(heard).toEqual(['back', 'back', 'a', 'b']))
})
