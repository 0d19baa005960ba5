import { isUtf8 } from 'node:buffer'
import { readFileSync } from 'node:fs'

/** A file's text, in whichever encoding an editor has saved it. It has no byte order mark. */
export function readText(path: string): string {
  const bytes = readFileSync(path)
  const [first, second] = bytes
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder('utf-16be').decode(bytes)
  return new TextDecoder(isUtf8(bytes) ? 'utf-8' : 'windows-1252').decode(bytes)
}
