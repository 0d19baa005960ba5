import { t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

const EVERYWHERE = ['/* a/b :no */', '/*/ :no */', '/** :no **/', '/* :no */* 1']
const OWN = {
  sqlite: ['/* /* :no */', '-- :no\r:no\n'],
  mysql: ['/* /* :no */', '# :no\r:no\n', '/*! + 0 * :n */'],
  pg: ['/* /* :no */ :no */', '/* /* :no *//* :no */ / :no */', '-- :no\r', '-- :no\n'],
}

onEveryEngine((lab, engine) => {
  test.each([...EVERYWHERE, ...OWN[engine]])('the comment %j ends where the engine ends it', async (comment) => {
    expect(await lab.db.get(t.int(), `SELECT 1 ${comment} + :n`, { n: 2 })).toBe(3)
  })
})
