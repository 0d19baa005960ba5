import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'rowbind/pglite'
import { sandbox } from 'rowbind/testing'
import { afterAll, describe, expect, test, vi } from 'vitest'
import { sendOne, worker } from '../../examples/tenants/outbox.ts'
import { asTenant, buy, newest } from '../../examples/tenants/purchases.ts'
import { ROOT } from '../../tools/workspace.ts'
import { useCommand } from '../check/command.ts'
import { failure, onEngines, range } from '../support/suite.ts'

const SCHEMA = 'examples/tenants/schema.sql'
const { rowbind } = useCommand()

describe('in a sandbox on PGlite', async () => {
  const real = await connect(undefined, { ambient: true })
  await real.execFile(SCHEMA)
  afterAll(() => real.close())
  const inSandbox = (work) => async () => {
    const db = await sandbox(real)
    await work(db).finally(() => db.close())
  }

  test(
    'a tenant pages through its own purchases only',
    inSandbox(async (db) => {
      for (const quantity of range(5))
        await buy(asTenant(db, quantity === 3 ? 'bob' : 'ada'), { item: 'mug', quantity })
      const first = await newest(asTenant(db, 'ada'), 3, null)
      const second = await newest(asTenant(db, 'ada'), 3, first.next)
      expect([...first.items, ...second.items].map(({ quantity }) => quantity).sort()).toEqual([1, 2, 4, 5])
      expect(second.next).toBeNull()
    }),
  )

  test(
    'a letter is sent only for a purchase that was stored, and is kept if that fails',
    inSandbox(async (db) => {
      const ada = asTenant(db, 'ada')
      await failure(
        ada.transaction(() => buy(ada, { item: 'lost', quantity: 1 }).then(() => Promise.reject(new Error()))),
      )
      for (const item of ['cup', 'mug']) await buy(ada, { item, quantity: 1 })
      const log = vi.spyOn(console, 'error').mockImplementation(() => {})
      await sendOne(db, () => Promise.reject(new Error('down')))
      log.mockRestore()
      const sent = []
      await worker(db, ({ message }) => sent.push(message))()
      expect(sent).toEqual(['Thank you for 1 × mug'])
      expect(await db.select('SELECT message FROM outbox')).toEqual([{ message: 'Thank you for 1 × cup' }])
    }),
  )
})

async function serves(url) {
  const env = { ...process.env, DATABASE_URL: url, PORT: '0' }
  const child = spawn(process.execPath, ['--import', 'tsx', 'examples/tenants/main.ts'], {
    env,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exit = once(child, 'exit')
  let output = ''
  child.stdout.on('data', (text) => {
    output += text
  })
  try {
    await vi.waitFor(() => expect(output).toContain('Listening'), { timeout: 45_000 })
    const ask = (tenant, query, body?) =>
      fetch(`${/http\S+/.exec(output)}/purchases${query}`, {
        method: body ? 'POST' : 'GET',
        headers: { 'x-tenant': tenant },
        body,
      })
    expect((await ask('ada', '', '{ "item": "mug", "quantity": 2 }')).status).toBe(201)
    await vi.waitFor(() => expect(output).toContain('To ada: Thank you for 2 × mug'), { timeout: 5000 })
    expect(await (await ask('ada', '')).json()).toMatchObject({ items: [{ item: 'mug' }], next: null })
    expect(await (await ask('bob', '')).json()).toEqual({ items: [], next: null })
    const bad = [
      ask('', ''),
      ask('ada', '?after=x'),
      ask('ada', '?limit=x'),
      ask('ada', '', '{ "item": "mug", "quantity": 0 }'),
    ]
    expect((await Promise.all(bad)).map(({ status }) => status)).toEqual([401, 400, 400, 400])
  } finally {
    child.kill()
  }
  expect(await exit).toEqual([0, null])
}

test('the service runs with no server', () => serves(''))

onEngines('pg18', (lab) => {
  test('the service runs on PostgreSQL', () => serves(lab.url))

  test('the service passes the strict check', async () => {
    await lab.db.execFile(SCHEMA)
    const { status, stdout } = await rowbind(ROOT, [
      'check',
      'examples/tenants',
      '--strict',
      '--json',
      '--url',
      lab.url,
    ])
    expect(JSON.parse(stdout)).toMatchObject({ checked: 7, findings: [] })
    expect(status).toBe(0)
  })
})
