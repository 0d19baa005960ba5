import { t } from 'rowbind/mapper'
import { expect, test } from 'vitest'
import { inBothModes, refusal } from './modes.ts'

const id = t.int().key()
const Employee = t.struct({ id, boss: t.lazy(() => Employee).nullable() })
const Folder = t.struct({ id, kids: t.many(t.lazy(() => Folder)) })

const nest = (levels) => (levels === 0 ? t.int() : t.struct({ n: nest(levels - 1) }))

inBothModes('recursion', (read) => {
  test('a has-one goes as deep as the columns', () => {
    expect(read(Employee, 'id', [[1]])).toEqual([{ id: 1, boss: null }])
    expect(
      read(Employee, 'id boss_id boss.boss.id', [
        [1, 2, 3],
        [3, null, null],
      ]),
    ).toEqual([
      { id: 1, boss: { id: 2, boss: { id: 3, boss: null } } },
      { id: 3, boss: null },
    ])
  })

  test('a has-many goes as deep as the columns', () => {
    expect(
      read(Folder, 'id kids_id kids_kids_id', [
        [1, 2, 4],
        [1, 3, null],
        [1, 2, 5],
      ]),
    ).toEqual([
      {
        id: 1,
        kids: [
          {
            id: 2,
            kids: [
              { id: 4, kids: [] },
              { id: 5, kids: [] },
            ],
          },
          { id: 3, kids: [] },
        ],
      },
    ])
  })

  test('a level that is left out, or that cannot end, is refused', () => {
    refusal(() => read(Employee, 'id boss_boss_id', []), '"boss.id"')
    const Endless = t.struct({ id, next: t.lazy(() => Endless) })
    refusal(() => read(Endless, 'id', []), '"next"', '.optional()')
  })

  test('two shapes refer to each other', () => {
    const Author = t.struct({ id, posts: t.many(t.lazy(() => Post)) })
    const Post = t.struct({ id, editor: t.lazy(() => Author).optional() })
    expect(
      read(Author, 'id posts_id posts_editor_id', [
        [1, 2, 3],
        [1, 4, null],
      ]),
    ).toStrictEqual([{ id: 1, posts: [{ id: 2, editor: { id: 3, posts: [] } }, { id: 4 }] }])
  })

  test('a prefix may leave out the ancestors above a recursion', () => {
    const shape = t.struct({ team: t.struct({ lead: Employee }) })
    expect(read(shape, 'lead_id boss_id', [[1, 2]])[0].team.lead).toEqual({ id: 1, boss: { id: 2, boss: null } })
  })

  test('many recursive branches do not multiply', () => {
    const names = [...'abcdefghjklmnopq']
    const Hub = t.struct({ id, ...Object.fromEntries(names.map((name) => [name, t.lazy(() => Hub).optional()])) })
    const [hub] = read(Hub, ['id', ...names.map((name) => `${name}_id`)], [[-1, ...names.keys()]])
    expect(hub.q).toEqual({ id: 15 })
  })

  test('64 levels are read, and 65 refused', () => {
    expect(JSON.stringify(read(nest(64), 'n', [[7]])[0])).toBe(`${'{"n":'.repeat(64)}7${'}'.repeat(64)}`)
    expect(() => nest(65)).toThrow('more than 64 levels')
    const columns = (levels) => Array.from({ length: levels }, (_, depth) => `${'boss.'.repeat(depth)}id`)
    expect(read(Employee, columns(64), [])).toEqual([])
    expect(() => read(Employee, columns(65), [])).toThrow('more than 64 levels')
    const loop = t.lazy(() => loop)
    expect(() => read(loop, 'n', [])).toThrow('more than 64 levels')
  })
})
