// Writes the table `product` to standard output as CSV, in constant memory. Usage: export.ts <database URL>
import { pipeline } from 'node:stream/promises'
import { stringify } from 'csv-stringify'
import { type Queryer, sql } from 'rowbind'
import { formatRecord, listFields } from 'rowbind/reflect'
import { open } from '../open.ts'
import { guarded } from './formulas.ts'
import { Product } from './product.ts'

/** Only text is guarded, so that a negative number stays a number. */
const texts = listFields(Product, { filter: { kind: 'string' } }).map(({ key }) => key)

async function* records(db: Queryer): AsyncGenerator<Record<string, string>> {
  for await (const product of db.stream(Product, sql`SELECT ${sql.columns(Product)} FROM product ORDER BY id`)) {
    const record = formatRecord(Product, product)
    for (const key of texts) record[key] = guarded(record[key] as string)
    yield record
  }
}

const [url] = process.argv.slice(2)
if (url === undefined) {
  console.error('Usage: export.ts <database URL>')
  process.exit(2)
}
await using db = await open(url)
const csv = stringify({ header: true, columns: Object.keys(Product.fields), quoted_match: /^\s|\s$|\r/ })
// The pipeline asks for a record only when the output can take it, and the stream fetches only when it is asked.
await pipeline(records(db), csv, process.stdout)
