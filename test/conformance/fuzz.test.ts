import fc from 'fast-check'
import { RowbindError, t } from 'rowbind'
import { expect, test } from 'vitest'
import { onEveryEngine } from '../support/suite.ts'

const runs = (numRuns) => ({ seed: 5, numRuns })
const joined = (fragments, minLength, maxLength) =>
  fc.array(fc.constantFrom(...fragments), { minLength, maxLength }).map((parts) => parts.join(''))

const TRAPS = [...'?\'"`\\;#[](),%*/ \né', ...':p0 :nothing $1 ?? $$ $x$ -- /* */ ::'.split(' ')]
const ATTACKS = [
  ...TRAPS,
  ...['__proto__', 'constructor', 'prototype', '.', '\t', '\r', '\u2028', '\\N', '\\.', '$&', '{', '}', '$'],
  ...['; DROP TABLE canary; --', "' OR '1'='1", '");pwned=1;("', "'];pwned=1;//", '+(pwned=1)+'],
]
const noise = joined(TRAPS, 0, 6)
const hostile = joined(ATTACKS, 1, 4)
const doubled = (quote, text) => quote + text.replaceAll(quote, quote + quote) + quote
const escaped = (text) => text.replace(/['"\\]/g, '\\$&')

/** Each engine's ways to write a text as a string, a name and a comment. */
const WRITERS = {
  sqlite: {
    strings: [(text) => doubled("'", text)],
    names: [(text) => doubled('"', text), (text) => doubled('`', text), (text) => `[${text.replaceAll(']', '')}]`],
    comments: [(text) => `--${text.replaceAll('\n', '')}\n`, (text) => `/* ${text.replaceAll('/', '')} */`],
  },
  pg: {
    strings: [(text) => doubled("'", text), (text) => `E'${escaped(text)}'`, (text) => `$q$${text}$q$`],
    names: [(text) => doubled('"', text)],
    comments: [(text) => `--${text.replaceAll('\n', '')}\r`, (text) => `/* /* ? */ ${text.replaceAll('/', '')} */`],
  },
  mysql: {
    strings: [(text) => doubled("'", text.replaceAll('\\', '\\\\')), (text) => `"${escaped(text)}"`],
    names: [(text) => doubled('`', text)],
    comments: [
      (text) => `-- ${text.replaceAll('\n', '')}\n`,
      (text) => `#${text.replaceAll('\n', '')}\n`,
      (text) => `/* /* ${text.replaceAll('/', '')} */`,
    ],
  },
}

onEveryEngine((lab, engine) => {
  const { strings, names, comments } = WRITERS[engine]
  const written = (writers, texts) => fc.tuple(fc.constantFrom(...writers), texts).map(([write, text]) => write(text))
  const gap = fc.oneof(fc.constant(' '), written(comments, noise))
  const literal = fc.tuple(fc.constantFrom(...strings), noise).map(([write, value]) => ({ sql: write(value), value }))
  const operand = fc.oneof(
    literal,
    hostile.map((value) => ({ value })),
  )
  const alias = written(
    names,
    noise.map((text) => `a${text}`),
  )
  const column = fc.tuple(gap, operand, gap, alias)
  const quote = names[0]

  test('the engine finds the parameters where rowbind does', async () => {
    const agrees = async (columns, style) => {
      const args = []
      const parameter = (value) => ({ '?': '?', $: `$${args.push(value)}`, ':': `:p${args.length - 1}` })[style]
      const list = columns.map(
        ([before, { sql, value }, after, name]) => `${before}${sql ?? parameter(value)}${after}AS ${name}`,
      )
      const given = style === ':' ? Object.fromEntries(args.map((value, index) => [`p${index}`, value])) : args
      const row = await lab.db.get(t.slice(), `SELECT ${list.join(',')}`, given)
      expect(row).toEqual(columns.map(([, { value }]) => value))
    }
    const columns = fc.array(column, { minLength: 1, maxLength: 5 })
    await fc.assert(fc.asyncProperty(columns, fc.constantFrom('?', '$', ':'), agrees), runs(300))
  })

  test('the engine finds the statements of a script where rowbind does', async () => {
    await lab.table('bin (k INT, v TEXT)')
    const agrees = async (rows) => {
      const inserts = rows.map(([a, { sql }, b], k) => `${a}INSERT INTO bin VALUES (${k},${b}${sql})${a};${b}`)
      const { statements } = await lab.db.execScript(`DELETE FROM bin;\n${inserts.join('')}`)
      expect(statements).toBe(rows.length + 1)
      expect(await lab.db.select(t.string(), 'SELECT v FROM bin ORDER BY k')).toEqual(rows.map((row) => row[1].value))
    }
    await fc.assert(fc.asyncProperty(fc.array(fc.tuple(gap, literal, gap), { maxLength: 4 }), agrees), runs(60))
  })

  test('hostile names of tables and columns, and hostile values, are only data', async () => {
    await lab.table('canary (n INT)')
    // MySQL takes no name that ends in white space, and PostgreSQL none over 63 bytes.
    const name = hostile.map((text) => `${text.slice(0, 25)}x`)
    const stays = async (table, field, value) => {
      const Row = t.struct({ v: t.string().column(field.replaceAll(',', '')) })
      const [target, stored] = [quote(table), quote(field.replaceAll(',', ''))]
      await lab.db.exec(`CREATE TABLE ${target} (${stored} TEXT)`)
      await lab.db.bulkInsert([table], Row, [{ v: value }])
      await lab.db.namedExec(`INSERT INTO ${target} (${stored}) VALUES (:v)`, [{ v: value }])
      const found = await lab.db.select(Row, `SELECT * FROM ${target} WHERE ${stored} IN (?)`, [[value]])
      expect(found).toEqual([{ v: value }, { v: value }])
      await lab.db.exec(`DROP TABLE ${target}`)
    }
    await fc.assert(fc.asyncProperty(name, name, hostile, stays), runs(40))
    expect([await lab.count('canary'), globalThis.pwned]).toEqual([0, undefined])
  })

  test('a hostile alias gives data or a RowbindError, runs no code and changes no prototype', async () => {
    const before = Reflect.ownKeys(Object.prototype)
    const harmless = async (name) => {
      const shapes = [
        () => t.map(),
        () => t.struct({ [name]: t.int() }),
        () => t.struct({ a: t.struct({ b: t.int() }) }),
      ]
      for (const shape of shapes) {
        const read = async () => lab.db.get(shape(), `SELECT 1 AS ${quote(name)}`)
        const outcome = await read().catch((error) => error)
        if (outcome instanceof RowbindError) continue
        expect([Object.getPrototypeOf(outcome), Object.values(outcome).map(Number)]).toEqual([Object.prototype, [1]])
      }
    }
    const examples = [['__proto__'], ['__proto__.x'], ['constructor.prototype.x']]
    await fc.assert(fc.asyncProperty(hostile, harmless), { ...runs(150), examples })
    expect([Reflect.ownKeys(Object.prototype), globalThis.pwned]).toEqual([before, undefined])
  })
})
