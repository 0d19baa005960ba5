import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { mysqlWith } from '../support/engines.ts'
import { onEveryEngine } from '../support/suite.ts'

const NOON = new Date('2024-03-01T12:00:00Z')

onEveryEngine((lab, engine) => {
  test.each([
    '2024-03-01 07:00:00-05',
    '2024-03-01 17:00:00+05',
    '2024-03-01 08:30:00-03:30',
    '2024-03-01T11:30:00-0030',
    '2024-03-01 07:03:58-04:56:02',
    '2024-03-01T17:45:00.000+05:45',
  ])('%s is noon in UTC', async (text) => {
    expect(await lab.db.get(t.timestamp(), `SELECT '${text}'`)).toEqual(NOON)
  })

  if (engine === 'pg') {
    test.each(['America/St_Johns', 'America/Los_Angeles'])('a session in %s keeps the instant', async (zone) => {
      const db = await lab.single({ timezone: 'local' })
      await db.exec(`SET TIME ZONE '${zone}'`)
      expect(await db.get(t.timestamp(), `SELECT '2024-03-01 12:00Z'::timestamptz`)).toEqual(NOON)
      expect(await db.get(t.int(), 'SELECT extract(epoch FROM ?::timestamptz)::int', [NOON])).toBe(
        NOON.getTime() / 1000,
      )
    })
  }

  if (engine === 'mysql') {
    test("mysql2's timezone may lie west of UTC", async () => {
      const db = lab.keep(mysqlWith(lab.engine.server, { config: { timezone: '-03:30' } }).pool(lab.url))
      await lab.table('event (at DATETIME)')
      await db.exec('INSERT INTO event VALUES (?)', [NOON])
      expect(await db.get(t.string(), 'SELECT CAST(at AS CHAR) FROM event')).toBe('2024-03-01 08:30:00')
      expect(await db.get(t.timestamp(), 'SELECT at FROM event')).toEqual(NOON)
    })
  }
})
