// `rowbind/conformance`, on each engine of the line-up.
import { conformance } from 'rowbind/conformance'
import { expect, test } from 'vitest'
import { onEveryEngine, range } from '../support/suite.ts'

/** A project may ask for some areas only. */
const areas = process.env.ROWBIND_AREAS?.split(',')

onEveryEngine((lab, engine) => {
  const { poolOnly, server, maxParameters = engine === 'sqlite' ? 32_766 : 65_535 } = lab.engine
  const another = (kind) => (kind === 'pool of one' ? lab.pool({}, 1) : poolOnly ? undefined : lab.single())
  for (const { name, servers, run } of conformance(() => lab.db, { another })) {
    const isWanted = areas?.includes(name.split(':')[0]) ?? true
    if (isWanted && servers.includes(engine === 'pg' ? 'postgres' : server)) test(name, run, 900_000)
  }

  // The kit takes the driver's word for this.
  test(`takes ${maxParameters} parameters`, async () => {
    const values = range(maxParameters)
    expect(await lab.db.select(`SELECT 1 AS n WHERE 1 IN (${values.map(() => '?')})`, values)).toEqual([{ n: 1 }])
  })
})
