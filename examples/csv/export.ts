// Writes the table `product` to standard output as CSV, in constant memory. Usage: export.ts <database URL>
import { pipeline } from 'node:stream/promises'
import type { Queryer } from 'rowbind'
import { formatRecord } from 'rowbind/reflect'
import { open } from '../open.ts'
import { Product } from './product.ts'

const quoted = (cell: string): string => (/[",\r\n]|^\s|\s$/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)

async function* lines(db: Queryer): AsyncGenerator<string> {
  yield `${Object.keys(Product.fields).join(',')}\n`
  for await (const product of db.stream(Product, 'SELECT * FROM product ORDER BY id')) {
    yield `${Object.values(formatRecord(Product, product)).map(quoted).join(',')}\n`
  }
}

const [url] = process.argv.slice(2)
if (url === undefined) {
  console.error('Usage: export.ts <database URL>')
  process.exit(2)
}
await using db = await open(url)
// The pipeline asks for a line only when the output can take it, and the stream fetches only when it is asked.
await pipeline(lines(db), process.stdout)
