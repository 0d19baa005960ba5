// Loads a CSV file of any size into the table `product`, all or nothing. Usage: import.ts <file> <database URL>
import { RowbindError } from 'rowbind'
import { parse } from 'rowbind/reflect'
import { open } from '../open.ts'
import { CREATE_TABLE, Product } from './product.ts'
import { readRecords } from './records.ts'

/** The line of each item that is read and not yet written, for when the database refuses one. */
const lines = new Map<number, number>()

async function* products(path: string): AsyncGenerator<Product> {
  let item = 0
  for await (const { line, cells } of readRecords(path)) {
    lines.set(item++, line)
    try {
      yield parse(Product, cells)
    } catch (cause) {
      throw new Error(`line ${line}: ${(cause as Error).message}`, { cause })
    }
  }
}

function onProgress({ items }: { items: number }): void {
  for (const item of lines.keys()) if (item < items) lines.delete(item)
  process.stderr.write(`\r${items} rows written`)
}

function describe(error: unknown): string {
  const { message } = error as Error
  if (!(error instanceof RowbindError) || error.itemRange === undefined) return message
  const [first, last] = error.itemRange.map((item) => lines.get(item))
  const detail = (error.cause as { detail?: string } | undefined)?.detail ?? ''
  return `${first === last ? `line ${first}` : `lines ${first} to ${last}`}: ${message} ${detail}`
}

const [path, url] = process.argv.slice(2)
if (path === undefined || url === undefined) {
  console.error('Usage: import.ts <file> <database URL>')
  process.exit(2)
}
try {
  await using db = await open(url)
  await db.exec(CREATE_TABLE)
  const { rowsAffected } = await db.bulkInsert('product', Product, products(path), { onProgress })
  process.stderr.write('\n')
  console.log(`Imported ${rowsAffected} rows.`)
} catch (error) {
  console.error(`\n${path}: ${describe(error)}\nNothing was imported.`)
  process.exitCode = 1
}
