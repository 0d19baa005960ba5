// The moments at which a fault can come. Each calls `strike` at its moment, and checks the error and the data.
// `expectLoss` checks an error that says no more than that the call failed.
import { TransactionError, t } from 'rowbind'
import { expect } from 'vitest'
import { failure, range, refused } from '../support/suite.ts'
import { series } from './series.ts'

function duringBatch(write) {
  return async (rig, { strike, options, expectLoss }) => {
    let closed = false
    async function* items() {
      try {
        for (let n = 1; ; n++) {
          if (n === 10_000) await strike()
          yield { n }
        }
      } finally {
        closed = true
      }
    }
    expectLoss(await failure(write(rig, items(), options)))
    await expect.poll(() => closed, { timeout: 20_000 }).toBe(true)
    expect(await rig.stored()).toEqual([])
  }
}

function duringCommit(lost, stored) {
  return async (rig, { strike, options }) => {
    let runs = 0
    const struck = rig.proxy.lose(lost, 'COMMIT').then(strike)
    const work = rig.db.transaction((tx) => rig.add(tx, ++runs), { ...options, retry: 3 })
    expect(await refused(work, TransactionError, 'unknown')).toMatchObject({ outcome: 'unknown' })
    await struck
    expect([runs, await rig.stored()]).toEqual([1, stored])
  }
}

async function whileNapping(rig, call, { strike, expectLoss }) {
  const outcome = failure(call)
  await rig.napping()
  await strike()
  expectLoss(await outcome)
}

export const MOMENTS = {
  'a query': (rig, fault) => whileNapping(rig, rig.db.get(rig.nap, [], fault.options), fault),

  async 'a write whose answer is lost'(rig, { strike, options }) {
    // With no arguments it is one message on every engine.
    const struck = rig.proxy.lose('answer', 'INSERT').then(strike)
    const error = await failure(rig.db.exec(`INSERT INTO ${rig.table} VALUES (1)`, undefined, options))
    await struck
    expect(error).toMatchObject({ name: 'QueryError', kind: 'connection' })
    expect(await rig.stored()).toEqual([1])
  },

  namedExec: duringBatch((rig, items, options) =>
    rig.db.namedExec(`INSERT INTO ${rig.table} VALUES (:n)`, items, options),
  ),

  bulkInsert: duringBatch((rig, items, options) =>
    rig.db.bulkInsert(rig.table, t.struct({ n: t.int() }), items, options),
  ),

  async 'a stream'(rig, fault) {
    // The plain routes of pg read a result at once, so the only moment is before the first row.
    if (rig.engine.fast === false) return whileNapping(rig, rig.db.stream(rig.nap, [], fault.options).next(), fault)
    const endless = `SELECT seq FROM ${series(rig.engine, 1e9)}`
    let last = 0
    async function read() {
      for await (const n of rig.db.stream(t.int(), endless, [], fault.options)) {
        if (n !== ++last) throw new Error(`Row ${last} is ${n}.`)
        if (n === 100) await fault.strike()
      }
    }
    fault.expectLoss(await failure(read()))
  },

  async 'a script'(rig, fault) {
    const add = (n) => `INSERT INTO ${rig.table} VALUES (${n});`
    const script = `${add(1)} BEGIN; ${add(2)} ${rig.nap}; COMMIT; ${add(3)}`
    await whileNapping(rig, rig.db.execScript(script, fault.options), fault)
    expect(await rig.stored()).toEqual([1])
  },

  async BEGIN(rig, { strike, options, expectLoss }) {
    const struck = rig.proxy.lose('answer', rig.engine.name === 'pg' ? 'BEGIN' : 'START').then(strike)
    expectLoss(await failure(rig.db.transaction((tx) => rig.add(tx, 1), options)))
    await struck
    expect(await rig.stored()).toEqual([])
  },

  async 'an idle transaction that swallows errors'(rig, { strike, options, expectLoss }) {
    const work = async (tx) => {
      await rig.add(tx, 1)
      await strike()
      await tx.transaction((inner) => rig.add(inner, 2)).catch(() => {})
      for (const n of range(2)) await rig.add(tx, 2 + n).catch(() => {})
    }
    expectLoss(await failure(rig.db.transaction(work, options)))
    expect(await rig.stored()).toEqual([])
  },

  async ROLLBACK(rig, { strike, options }) {
    const boom = new Error('boom')
    const struck = rig.proxy.lose('request', 'ROLLBACK').then(strike)
    const work = (tx) => rig.add(tx, 1).then(() => Promise.reject(boom))
    expect(await failure(rig.db.transaction(work, options))).toBe(boom)
    await struck
    expect(await rig.stored()).toEqual([])
  },

  'a COMMIT that never arrives': duringCommit('request', []),
  'a COMMIT whose answer is lost': duringCommit('answer', [1]),
}
