import { createReadStream } from 'node:fs'
import { pipeline } from 'node:stream'
import { type Info, parse } from 'csv-parse'

/** A line of the file, keyed by its header. */
export interface CsvRecord {
  readonly line: number
  readonly cells: Record<string, string>
  readonly separator: string
}

type IsField = (name: string) => boolean

interface Header {
  /** How many lines stand above it. */
  readonly skipped: number
  readonly separator: string
}

/** UTF-16 if a byte order mark says so, else `encoding`. Other bytes stop the import rather than turn into U+FFFD. */
async function* textOf(path: string, encoding: string): AsyncGenerator<string> {
  let decoder: InstanceType<typeof TextDecoder> | undefined
  let line = 1
  const decode = (chunk?: Buffer): string => {
    decoder ??= new TextDecoder(chunk?.[0] === 0xff ? 'utf-16le' : chunk?.[0] === 0xfe ? 'utf-16be' : encoding, {
      fatal: true,
    })
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined })
    } catch {
      line += (chunk?.toString().split(/(?<=.)\uFFFD/s, 1)[0] ?? '').split('\n').length - 1
      const fix = 'Save the file as "CSV UTF-8", or name its encoding, as in --encoding windows-1252'
      throw new Error(`line ${line}: the text is not ${decoder.encoding.toUpperCase()}. ${fix}.`)
    }
  }
  for await (const chunk of createReadStream(path)) {
    const text = decode(chunk).replace(/\r(?!\n|$)/g, '\n')
    if (text.includes('\0')) throw new Error(`line ${line}: this is not text. Save the file as "CSV UTF-8".`)
    line += text.split('\n').length - 1
    yield text
  }
  yield decode()
}

const SEPARATORS = [',', ';', '\t', '|']

/** The header is the first line that names the most fields. What stands above it is a title or a comment. */
function findHeader(lines: readonly string[], separators: readonly string[], isField: IsField): Header {
  let best = { skipped: 0, separator: separators[0] as string, fields: 0 }
  for (const [skipped, line] of lines.entries()) {
    for (const separator of separators) {
      const names = line.split(separator).map((name) => name.trim().replace(/^"(.*)"$/, '$1'))
      const fields = new Set(names.filter(isField)).size
      if (fields > best.fields) best = { skipped, separator, fields }
    }
  }
  return best
}

function checkHeader(names: string[], line: number): string[] {
  const repeated = names.find((name, index) => name !== '' && names.indexOf(name) !== index)
  if (repeated !== undefined) throw new Error(`line ${line}: the header has "${repeated}" twice. Remove one.`)
  return names
}

/** Reads a CSV file record by record. Empty rows, and empty columns with no name, are passed over. */
export async function* readRecords(path: string, isField: IsField, encoding = 'utf-8'): AsyncGenerator<CsvRecord> {
  const parts = textOf(path, encoding)
  const start: string = (await parts.next()).value ?? ''
  // Excel's own way to name the separator.
  const declared = /^sep=(.)\r?\n/i.exec(start)?.[1]
  const lines = start.split('\n')
  const { skipped, separator } = findHeader(lines.slice(0, 100), declared ? [declared] : SEPARATORS, isField)
  const parser = parse({
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    info: true,
    trim: true,
    relax_column_count: true,
  })
  parser.write(lines.fill('', 0, skipped).join('\n'))
  // The loop below hears of any error, through the parser.
  pipeline(parts, parser, () => {})

  let header: string[] | undefined
  let headerLine = 0
  for await (const { record, info } of parser as AsyncIterable<{ record: string[]; info: Info }>) {
    const line = info.lines
    if (record.every((cell) => cell === '')) continue
    if (header === undefined) {
      header = checkHeader(record, line)
      headerLine = line
      continue
    }
    const names = header
    if (
      record.some((cell, index) => cell !== '' && !names[index]) ||
      names.some((name, index) => name && index >= record.length)
    ) {
      const fix = 'Quote a cell that holds the separator'
      throw new Error(`line ${line}: ${record.length} cells do not match the header on line ${headerLine}. ${fix}.`)
    }
    yield {
      line,
      separator,
      cells: Object.fromEntries(names.flatMap((name, index) => (name ? [[name, record[index] as string]] : []))),
    }
  }
  if (header === undefined) throw new Error('line 1: the file is empty. It needs a header.')
}
