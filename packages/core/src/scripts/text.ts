import { isUtf8 } from 'node:buffer'
import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { RowbindError } from '@rowbind/mapper'
import { countLines } from '../lexer/position.ts'
import { decodeKeepingBytes } from './raw-bytes.ts'

/** The text of a script, in parts. */
export type ScriptText = Iterable<string> | AsyncIterable<string>

const CHUNK_BYTES = 256 * 1024

export function scriptText(text: string): ScriptText {
  if (typeof text !== 'string')
    throw new RowbindError('execScript needs the text of a script. For a file, use execFile.')
  if (!text.isWellFormed())
    throw new RowbindError('The script has half of a surrogate pair. Mend it with toWellFormed().')
  return [text.replace(/^\uFEFF/, '')]
}

/** SQL starts with ASCII, so in UTF-16 without a byte order mark one of the first two bytes is zero. */
function detect([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le'
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? 'utf-16be' : 'utf-8'
}

function decoderOf(encoding: string): (bytes?: Buffer) => string {
  let decoder: InstanceType<typeof TextDecoder>
  try {
    decoder = new TextDecoder(encoding, { fatal: true })
  } catch (cause) {
    throw new RowbindError(`The encoding option "${encoding}" is unknown. Use a name such as 'windows-1252'.`, {
      cause,
    })
  }
  return (bytes) => decoder.decode(bytes, { stream: bytes !== undefined })
}

/** How many lines of a chunk come before the first that is not UTF-8. Its first line may start inside a character. */
function goodLines(chunk: Buffer): number {
  const lines = chunk
    .toString('latin1')
    .replace(/^[\x80-\xbf]{1,3}/, '')
    .split('\n')
  return Math.max(
    0,
    lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))),
  )
}

async function* bytesOf(path: string | URL): AsyncGenerator<Buffer | undefined> {
  try {
    yield* createReadStream(path, { highWaterMark: CHUNK_BYTES })
  } catch (cause) {
    throw new RowbindError(`Cannot read the script ${path}: ${(cause as Error).message}. Check the path.`, { cause })
  }
  yield undefined
}

async function* decode(
  path: string | URL,
  given: string | undefined,
  binaryDump: RegExp | undefined,
): AsyncGenerator<string> {
  let decoder: ((bytes?: Buffer) => string) | undefined
  let encoding = given
  let line = 1
  for await (const chunk of bytesOf(path)) {
    if (decoder === undefined) {
      if (chunk === undefined) return
      if (chunk[0] === 0x1f && chunk[1] === 0x8b)
        throw new RowbindError(`${path} is compressed with gzip. Unpack it first.`)
      encoding ??= detect(chunk)
      const keepsBytes = given === undefined && binaryDump?.test(chunk.toString('latin1', 0, 2048))
      decoder = keepsBytes ? decodeKeepingBytes() : decoderOf(encoding)
    }
    let text: string
    try {
      text = decoder(chunk)
    } catch (cause) {
      const where =
        encoding === 'utf-8' && chunk !== undefined ? `at line ${line + goodLines(chunk)}` : `from line ${line} on`
      const fix = `Pass the file's encoding in the \`encoding\` option, such as { encoding: 'windows-1252' }`
      throw new RowbindError(`${path} has bytes that are not ${encoding} ${where}. ${fix}.`, { cause })
    }
    line += countLines(text, 0, text.length)
    yield text
  }
}

/** Reads a file as text. It is decoded once beforehand, so that a wrong encoding stops the script before it starts. */
export async function fileText(
  path: string | URL,
  encoding: string | undefined,
  binaryDump: RegExp | undefined,
): Promise<ScriptText> {
  if (typeof path !== 'string' && !(path instanceof URL)) throw new RowbindError('execFile needs a path or a file URL.')
  const isPipe = await stat(path).then(
    (found) => found.isFIFO() || found.isCharacterDevice(),
    () => false,
  )
  if (!isPipe) for await (const _ of decode(path, encoding, binaryDump));
  return decode(path, encoding, binaryDump)
}
