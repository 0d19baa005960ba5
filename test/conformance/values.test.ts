import { ScanError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine, refused } from '../support/suite.ts'

onEveryEngine((lab, engine) => {
  test('no integer inside JSON is rounded', async () => {
    await lab.table('doc (body {json})')
    await lab.db.exec('INSERT INTO doc VALUES (?)', ['{"id": 9007199254740993, "text": "9007199254740993"}'])
    await refused(lab.db.get(t.json(), 'SELECT body FROM doc'), ScanError, 'too large')
    const { body } = await lab.db.get('SELECT body FROM doc')
    // Older versions of mysql2 do not tell MariaDB's JSON from text.
    const isText =
      engine === 'sqlite' ||
      (engine === 'mysql' && typeof (await lab.db.raw.query('SELECT body FROM doc'))[0][0].body === 'string')
    if (isText) expect(body).toContain('9007199254740993,')
    else expect(body).toEqual({ id: 9_007_199_254_740_993n, text: '9007199254740993' })
  })

  test('by default, times agree with the plain driver', async () => {
    await lab.table('event (at {timestamp})')
    const at = new Date('2024-07-01T12:30:00.500Z')
    await lab.db.exec('INSERT INTO event VALUES (?)', [at])
    const { raw } = lab.db
    if (engine === 'sqlite')
      expect(raw.prepare('SELECT unixepoch(at) AS n FROM event').get().n).toBe(Math.floor(+at / 1000))
    else if (lab.engine.other) expect([...(await raw`SELECT at FROM event`)]).toEqual([{ at }])
    else if (engine === 'pg') expect((await raw.query('SELECT at FROM event')).rows).toEqual([{ at }])
    else expect((await raw.query('SELECT at FROM event'))[0]).toEqual([{ at }])
  })
})
