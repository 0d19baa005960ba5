// rowbind reads rows from the socket's bytes by itself. Whatever pieces those come in, it must give what the driver does.
import { connect } from 'node:net'
import { Duplex } from 'node:stream'
import fc from 'fast-check'
import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { wrapOn } from '../support/other-code.ts'
import { collect, onEngines } from '../support/suite.ts'

/** A socket that hands over what it gets in pieces, each as long as `size` says. */
function choppedSocket(url, size) {
  const { hostname, port } = new URL(url)
  const socket = connect({ host: hostname, port: Number(port), noDelay: true })
  const chopped = new Duplex({
    read() {},
    write: (bytes, _, done) => void socket.write(bytes, done),
    final: (done) => void socket.end(done),
    destroy: (error, done) => {
      socket.destroy()
      done(error)
    },
  })
  socket.on('data', (bytes) => {
    for (let at = 0, length = 0; at < bytes.length; at += length) {
      length = size()
      chopped.emit('data', bytes.subarray(at, at + length))
    }
  })
  socket.on('close', () => chopped.destroy()).on('error', () => {})
  return Object.assign(chopped, { setNoDelay() {}, connect: () => process.nextTick(() => chopped.emit('connect')) })
}

const maybe = (arbitrary) => fc.option(arbitrary, { freq: 4 })
const text = fc.string({ unit: 'grapheme', maxLength: 120 }).map((given) => given.replaceAll('\0', ''))
const ROW = fc.record({
  small: maybe(fc.integer({ min: -32_768, max: 32_767 })),
  whole: maybe(fc.integer()),
  big: maybe(fc.oneof(fc.maxSafeInteger(), fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }))),
  float: maybe(
    fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.integer().map((n) => n / 1000),
    ),
  ),
  exact: maybe(fc.integer().map((n) => (n / 100).toFixed(2))),
  words: maybe(text),
  bytes: maybe(fc.uint8Array({ maxLength: 300 })),
  at: maybe(fc.date({ min: new Date('1971-01-01'), max: new Date('2200-01-01'), noInvalidDate: true })),
  day: maybe(fc.constantFrom('2024-02-29', '1970-01-02')),
  clock: maybe(fc.constantFrom('00:00:00', '23:59:59.5', '01:02:03')),
})

onEngines(['pg', 'mysql'], (lab, engine) => {
  async function open(size) {
    const stream = () => choppedSocket(lab.url, size)
    const { driver } = lab.engine
    if (engine === 'mysql')
      return lab.keep(wrapOn(lab, await driver.createConnection({ uri: lab.url, stream, supportBigNumbers: true })))
    const client = new driver.Client({ connectionString: lab.url, stream })
    await client.connect()
    return lab.keep(wrapOn(lab, client))
  }
  const byDriver = async (db, sql) => (engine === 'pg' ? (await db.raw.query(sql)).rows : (await db.raw.query(sql))[0])

  test.each([1, 2, 7, 'random', 1 << 20])(
    'rows that come in pieces of %s bytes are what the driver gives',
    async (size) => {
      await lab.table(`bin (k INT, small SMALLINT, whole INT, big BIGINT, v DOUBLE PRECISION, exact DECIMAL(12, 2),
      words {longtext}, bytes {bytes}, at {timestamp}, day DATE, clock TIME(3))`)
      const rows = fc.sample(ROW, { seed: 3, numRuns: 60 }).map((row, k) => ({ ...row, k }))
      await lab.db.namedExec(
        'INSERT INTO bin VALUES (:k, :small, :whole, :big, :float, :exact, :words, :bytes, :at, :day, :clock)',
        rows,
      )
      const sizes = fc.sample(fc.integer({ min: 1, max: 90 }), { seed: 4, numRuns: 1009 })
      let turn = 0
      const db = await open(() => (size === 'random' ? sizes[turn++ % sizes.length] : size))
      const sql = 'SELECT * FROM bin ORDER BY k'
      const expected = await byDriver(await open(() => 1 << 20), sql)
      for (let round = 0; round < 3; round++) {
        expect(await db.select(sql)).toEqual(expected)
        expect(await collect(db.stream(sql))).toEqual(expected)
        expect(await byDriver(db, sql)).toEqual(expected)
      }
      const Row = t.tuple([t.bigint().nullable(), t.number().nullable(), t.string().nullable()])
      expect(await db.select(Row, 'SELECT big, v, words FROM bin ORDER BY k')).toEqual(
        rows.map(({ big, float, words }) => [big === null ? null : BigInt(big), float === 0 ? 0 : float, words]),
      )
    },
  )

  test('a value that is larger than a packet goes and comes whole', async () => {
    const db = await lab.single()
    const limit = engine === 'pg' ? Infinity : await db.get(t.int(), 'SELECT @@max_allowed_packet')
    // Around these lengths MySQL's packet, of 2²⁴ − 1 bytes at most, is exactly full or just over.
    for (const length of [70_000, 2 ** 24 - 30, 2 ** 24 - 7, 2 ** 24 + 9].filter((each) => each + 1000 < limit)) {
      const value = `é${'x'.repeat(length - 4)}é`
      expect((await db.get(t.string(), 'SELECT ?', [value])) === value).toBe(true)
    }
  })

  if (engine !== 'pg') return
  test('notices and notifications between rows still reach their listeners', async () => {
    const db = await open(() => 3)
    const heard = []
    db.raw.on('notice', ({ message }) => heard.push(message)).on('notification', ({ payload }) => heard.push(payload))
    await db.exec(`LISTEN news; CREATE FUNCTION loud(n int) RETURNS int LANGUAGE plpgsql AS $$
      BEGIN RAISE NOTICE 'row %', n; PERFORM pg_notify('news', 'sent'); RETURN n; END $$`)
    await db.ping()
    expect(await db.select(t.int(), 'SELECT loud(n) FROM generate_series(1, 2) n')).toEqual([1, 2])
    expect(heard).toEqual(['row 1', 'row 2', 'sent'])
  })
})
