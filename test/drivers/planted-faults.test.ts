// The conformance kit must fail a driver that is wrong.
import Database from 'better-sqlite3'
import { conformance } from 'rowbind/conformance'
import { fromDriver, sqlite } from 'rowbind/driver'
import { expect, test } from 'vitest'
import { driverOf } from '../../packages/better-sqlite3/src/driver.ts'

const rounded = (value) => (typeof value === 'bigint' ? BigInt(Number(value)) : value)
const changing = (change) => (run) => (statement) => {
  const result = run(statement)
  return Object.create(result, Object.getOwnPropertyDescriptors(change(result)))
}

/** Each has an area of the kit that must catch it, and stands between the engine and a driver's `run`. */
const FAULTS = {
  'a dropped parameter': [
    'binding',
    (run) => (given) => run({ ...given, args: given.args?.map((value, at) => (at === 2 ? null : value)) }),
  ],
  'a bigint that is rounded on its way in': [
    'values',
    (run) => (given) => run({ ...given, args: given.args?.map(rounded) }),
  ],
  'a bigint that is rounded on its way out': [
    'values',
    changing(({ rows }) => ({ rows: Array.from(rows, (row) => row.map(rounded)) })),
  ],
  'a rollback that does nothing': [
    'transactions',
    (run) => (given) => (given.sql === 'ROLLBACK' ? { columns: undefined, rows: [], count: 0 } : run(given)),
  ],
  'a rollback that commits': [
    'transactions',
    (run) => (given) => run({ ...given, sql: given.sql.replace(/^ROLLBACK$/, 'COMMIT') }),
  ],
  'a wrong count': ['handles', changing(({ count }) => ({ count: Math.min(count, 1) }))],
}

function casesWith(fault) {
  return conformance(() => {
    const database = new Database(':memory:')
    const driver = driverOf(database, database)
    const run = fault((statement) => driver.run(database, statement))
    return fromDriver(sqlite, { ...driver, run: (_, statement) => run(statement) })
  })
}

async function firstToFail(cases) {
  for (const { name, run } of cases)
    if (
      await run().then(
        () => false,
        () => true,
      )
    )
      return name
}

test.each(Object.keys(FAULTS))('the kit catches %s', async (title) => {
  const [area, fault] = FAULTS[title]
  const caught = await firstToFail(casesWith(fault).filter(({ name }) => name.startsWith(`${area}:`)))
  expect(caught).toBeDefined()
  // Without the fault, the same case passes.
  await casesWith((run) => run)
    .find(({ name }) => name === caught)
    .run()
})
