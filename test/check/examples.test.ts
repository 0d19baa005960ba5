import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { CREATE_TABLE } from '../../examples/csv/product.ts'
import { ROOT } from '../../tools/workspace.ts'
import { onEveryEngine } from '../support/suite.ts'
import { useCommand } from './command.ts'

const { rowbind } = useCommand()

onEveryEngine((lab, engine) => {
  test("the project's examples pass the check", async () => {
    await lab.db.exec(CREATE_TABLE)
    for (const service of engine === 'pg' ? ['service', 'tenants'] : [])
      await lab.db.execFile(join(ROOT, `examples/${service}/schema.sql`))
    // The services are written for PostgreSQL alone.
    const others = readdirSync(join(ROOT, 'examples')).filter((name) => /^csv$|\.ts$/.test(name))
    const paths = engine === 'pg' ? ['examples'] : others.map((name) => `examples/${name}`)
    const { status, stdout } = await rowbind(ROOT, ['check', ...paths, '--json', '--url', lab.url])
    const { checked, findings } = JSON.parse(stdout)
    expect([status, findings.filter(({ severity }) => severity === 'error')]).toEqual([0, []])
    expect(checked).toBeGreaterThanOrEqual(engine === 'pg' ? 5 : 2)
  })
})
