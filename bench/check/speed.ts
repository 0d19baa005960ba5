// How long the built command takes, from start to exit, on generated projects in which no two statements are the same.
// Usage: speed.ts [server…]
import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { SERVER_NAMES, SERVERS } from '../../test/servers/find.ts'
import { withDatabase } from '../databases.ts'
import { open } from '../open.ts'

const COMMAND = fileURLToPath(new URL('../../dist/esm/cli.mjs', import.meta.url))
const RUNS = 3
const CALLS_IN_FILE = 5

const SCHEMA = `CREATE TABLE author (id INT PRIMARY KEY NOT NULL, name VARCHAR(40) NOT NULL, email VARCHAR(40));
CREATE TABLE post (id INT PRIMARY KEY NOT NULL, author_id INT NOT NULL, title VARCHAR(40) NOT NULL, likes INT NOT NULL)`

const SHAPES = `import { t } from 'rowbind'
export const Post = t.struct({ id: t.int().key(), title: t.string() })
export const Author = t.struct({ id: t.int().key(), name: t.string(), email: t.string().nullable() })
export const Writer = Author.extend({ posts: t.many(Post) })`

const sourceOf = (n: number): string => `import { type DB, sql, t } from 'rowbind'
import { Author, Post, Writer } from './shapes.ts'

export async function handle${n}(db: DB, id: number, ids: number[], title: string) {
  const author = await db.get(Author, 'SELECT * FROM author WHERE id = :id AND id <> ${n}', { id })
  const posts = await db.select(Post, sql\`SELECT \${sql.columns(Post)} FROM post WHERE id IN (\${ids}) AND likes > ${n}\`)
  const writers = await db.select(
    Writer,
    \`SELECT a.*, p.id AS posts_id, p.title FROM author a LEFT JOIN post p ON p.author_id = a.id WHERE a.id > ${n}\`,
  )
  const count = await db.get(t.int(), 'SELECT COUNT(*) FROM post WHERE author_id = ? AND likes < ${n}', [id])
  await db.transaction((tx) => tx.exec('UPDATE post SET title = :title, likes = ${n} WHERE id = :id', { id, title }))
  return { author, posts, writers, count }
}
`

/** The median time in seconds. */
function timeOn(files: number, url: string): number {
  const folder = mkdtempSync(join(tmpdir(), 'rowbind-bench-'))
  writeFileSync(join(folder, 'shapes.ts'), SHAPES)
  for (let n = 0; n < files; n++) writeFileSync(join(folder, `handler-${n}.ts`), sourceOf(n))
  try {
    const times = Array.from({ length: RUNS }, () => {
      const start = performance.now()
      const output = execFileSync(process.execPath, [COMMAND, 'check', folder, '--url', url, '--strict', '--json'], {
        stdio: 'pipe',
      })
      const time = (performance.now() - start) / 1000
      if (JSON.parse(String(output)).checked !== files * CALLS_IN_FILE)
        throw new Error(`Not every call was checked: ${output}`)
      return time
    })
    return Number(times.sort((a, b) => a - b)[RUNS >> 1]?.toFixed(2))
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const names = process.argv.slice(2)
const table: Record<string, object> = {}
for (const server of ['sqlite' as const, ...SERVER_NAMES].filter(
  (name) => names.length === 0 || names.includes(name),
)) {
  await withDatabase(server, async (url) => {
    await using db = await open(server === 'sqlite' ? server : SERVERS[server].engine, url)
    await db.execScript(SCHEMA)
    const [small, large] = [timeOn(200, url), timeOn(2000, url)]
    table[server] = { '1,000 calls (s)': small, '10,000 calls (s)': large, ratio: Number((large / small).toFixed(1)) }
  })
}
console.table(table)
