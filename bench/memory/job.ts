// One run of the memory benchmark, in a process of its own. Usage: job.ts <engine> <url> <route> <rows>
import { createPersonTable, insertInto, Person, people, SELECT } from '../data.ts'
import { type Engine, open } from '../open.ts'

/** What a run prints, as JSON. */
export interface Figures {
  readonly peakMiB: number
  readonly writeMicros: number
  readonly readMicros: number
}

const [engine, url, route, rows] = process.argv.slice(2) as [Engine, string, string, string]
const count = Number(rows)
await using db = await open(engine, url)
await createPersonTable(db, 'person')

const started = performance.now()
await (route === 'bulkInsert'
  ? db.bulkInsert('person', Person, people(count))
  : db.namedExec(insertInto('person'), people(count)))
const written = performance.now()
let sum = 0
for await (const { id } of db.stream(Person, SELECT)) sum += id
const read = performance.now()
if (sum !== (count * (count + 1)) / 2) throw new Error('The rows that came back are not those that were written.')

const figures: Figures = {
  peakMiB: process.resourceUsage().maxRSS / 1024,
  writeMicros: ((written - started) * 1000) / count,
  readMicros: ((read - written) * 1000) / count,
}
console.log(JSON.stringify(figures))
