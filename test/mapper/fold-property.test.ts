import fc from 'fast-check'
import { Mapper, scan, t } from 'rowbind/mapper'
import { expect, test } from 'vitest'

const KEYS = [
  [t.int(), fc.integer({ min: -3, max: 40 })],
  [t.string(), fc.string({ unit: fc.constantFrom(...'1,:s~\0'), maxLength: 3 })],
  [t.bigint(), fc.bigInt({ min: 2n ** 53n - 3n, max: 2n ** 53n + 3n })],
  [t.bytes(), fc.uint8Array({ maxLength: 2, min: 254 })],
  [t.timestamp(), fc.nat(9).map((ms) => new Date(ms))],
]

const spell = (value) => JSON.stringify(value, (_key, part) => (typeof part === 'bigint' ? `${part}n` : part))
const keyOf = (object) => spell([object.k0, object.k1])

/** A random struct: one or two keys, a value, and has-ones and has-manys below it. */
const layouts = (depth) =>
  fc.record({
    keys: fc.array(fc.constantFrom(...KEYS), { minLength: 1, maxLength: 2 }),
    links: depth === 0 ? fc.constant([]) : fc.array(fc.tuple(fc.boolean(), layouts(depth - 1)), { maxLength: 2 }),
  })

const fieldsOf = ({ keys, links }, key, value, link) =>
  Object.fromEntries([
    ...keys.map((kind, at) => [`k${at}`, key(kind)]),
    ['value', value],
    ...links.map(([many, inner], at) => [`l${at}`, link(many, inner)]),
  ])

const shapeOf = (layout) =>
  t.struct(
    fieldsOf(
      layout,
      ([shape]) => shape.key(),
      t.int().nullable(),
      (many, inner) => (many ? t.many(shapeOf(inner)) : shapeOf(inner).nullable()),
    ),
  )

const lists = (layout, maxLength) => fc.uniqueArray(objects(layout), { selector: keyOf, maxLength })
const objects = (layout) =>
  fc.record(
    fieldsOf(
      layout,
      ([, values]) => values,
      fc.option(fc.nat(3)),
      (many, inner) => (many ? lists(inner, 2) : fc.option(objects(inner))),
    ),
    { noNullPrototype: true },
  )

const columnsOf = ({ keys, links }, prefix) => [
  ...keys.map((_, at) => `${prefix}k${at}`),
  `${prefix}value`,
  ...links.flatMap(([, inner], at) => columnsOf(inner, `${prefix}l${at}.`)),
]

/** The rows that LEFT JOINs give for one object. */
function join(layout, object, prefix) {
  const own = Object.fromEntries(['k0', 'k1', 'value'].map((name) => [prefix + name, object[name]]))
  return layout.links.reduce(
    (rows, [, inner], at) => {
      const joined = [object[`l${at}`] ?? []].flat().flatMap((child) => join(inner, child, `${prefix}l${at}.`))
      return joined.length === 0 ? rows : rows.flatMap((row) => joined.map((more) => ({ ...row, ...more })))
    },
    [own],
  )
}

function sorted(value) {
  if (Array.isArray(value)) return value.map(sorted).sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
  if (value?.k0 === undefined) return value
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, sorted(inner)]))
}

const shuffled = (items) => fc.shuffledSubarray(items, { minLength: items.length })

const cases = layouts(3).chain((layout) =>
  lists(layout, 4).chain((roots) => {
    const rows = roots.flatMap((root) => join(layout, root, ''))
    return fc.tuple(fc.constant({ layout, roots, rows }), shuffled(columnsOf(layout, '')), shuffled(rows))
  }),
)

test('random graphs survive being joined, shuffled and folded', () => {
  const interpreter = new Mapper({ compile: false })
  fc.assert(
    fc.property(cases, ([{ layout, roots, rows }, columns, mixed]) => {
      const shape = shapeOf(layout)
      const fold = (records, options = {}) =>
        scan(
          shape,
          columns,
          records.map((record) => columns.map((name) => structuredClone(record[name] ?? null))),
          options,
        )
      expect(fold(rows)).toEqual(roots)
      const compiled = fold(mixed)
      expect(sorted(compiled)).toEqual(sorted(roots))
      expect(fold(mixed, { mapper: interpreter })).toStrictEqual(compiled)
    }),
    { seed: 20_240_229, numRuns: 300 },
  )
})
