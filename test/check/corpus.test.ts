// A part of what `pnpm bench:check` measures. The truth comes from running each call.
import { expect, test } from 'vitest'
import { addField, breakColumn, compare, findingsFor, makeJoinsOuter, newTally } from '../../bench/check/breaks.ts'
import { loadCorpus } from '../../bench/check/corpus.ts'
import { CHINOOK, loadChinook } from '../support/chinook.ts'
import { onEngines } from '../support/suite.ts'

onEngines(['sqlite', 'pg18', 'mysql'], (lab, engine) => {
  test.skipIf(!CHINOOK)(
    'the corpus gets no false error, and its breaks are flagged',
    { timeout: 180_000 },
    async () => {
      await loadChinook(lab)
      const { db } = lab
      const queries = await loadCorpus(db, engine === 'pg' ? engine : lab.engine.server)
      expect(queries.length).toBeGreaterThanOrEqual(150)
      expect((await findingsFor(queries, db)).unchecked).toBe(0)
      expect(await compare(queries, db, newTally())).toMatchObject({ failing: 0, falseErrors: [] })

      const outer = await makeJoinsOuter(queries, db)
      expect(outer.falseErrors).toEqual([])
      expect(outer.flagged / outer.failing).toBeGreaterThanOrEqual(0.9)
      const tallies = {
        added: await addField(queries, db),
        renamed: newTally(),
        dropped: newTally(),
        retyped: newTally(),
      }
      await breakColumn('album.title', queries, db, tallies)
      for (const [name, { failing, missed, falseErrors }] of Object.entries(tallies)) {
        expect(failing).toBeGreaterThan(20)
        // On SQLite any column can hold any value, so there a new type breaks a call only through its data.
        expect([name, name === 'retyped' && engine === 'sqlite' ? [] : missed, falseErrors]).toEqual([name, [], []])
      }
    },
  )
})
