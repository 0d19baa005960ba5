// Loads a CSV file of any size into the table `product`, all or nothing.
import { parseArgs } from 'node:util'
import { RowbindError } from 'rowbind'
import { parse } from 'rowbind/reflect'
import { open } from '../open.ts'
import { type DecimalSign, kindOfColumn, tidier } from './cells.ts'
import { CREATE_TABLE, Product } from './product.ts'
import { readRecords } from './records.ts'

/** The line of each item that is read and not yet written, for when the database refuses one. */
const lines = new Map<number, number>()

async function* products(path: string, encoding: string | undefined, sign: DecimalSign): AsyncGenerator<Product> {
  const tidy = tidier(Product, sign, (name) => console.error(`The column "${name}" has no field, and is left out.`))
  let item = 0
  for await (const record of readRecords(path, (name) => kindOfColumn(Product, name) !== undefined, encoding)) {
    lines.set(item++, record.line)
    try {
      yield parse(Product, tidy(record))
    } catch (cause) {
      throw new Error(`line ${record.line}: ${(cause as Error).message}`, { cause })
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

function usage(): never {
  console.error('Usage: import.ts <file> <database URL> [--encoding windows-1252] [--decimal point|comma]')
  process.exit(2)
}

function readArguments(): { path: string; url: string; encoding: string | undefined; sign: DecimalSign } {
  const options = { encoding: { type: 'string' }, decimal: { type: 'string' } } as const
  try {
    const { positionals, values } = parseArgs({ options, allowPositionals: true })
    const [path = usage(), url = usage()] = positionals
    const { encoding, decimal: sign } = values
    return sign === undefined || sign === 'point' || sign === 'comma' ? { path, url, encoding, sign } : usage()
  } catch {
    return usage()
  }
}

const { path, url, encoding, sign } = readArguments()
try {
  await using db = await open(url)
  await db.exec(CREATE_TABLE)
  const { rowsAffected } = await db.bulkInsert('product', Product, products(path, encoding, sign), { onProgress })
  process.stderr.write('\n')
  console.log(`Imported ${rowsAffected} rows.`)
} catch (error) {
  console.error(`\n${path}: ${describe(error)}\nNothing was imported.`)
  process.exitCode = 1
}
