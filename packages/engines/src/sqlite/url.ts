import { RowbindError } from '@rowbind/core'

/** How a database is to be opened. */
interface Opening {
  readonly readonly?: boolean
  readonly fileMustExist?: boolean
}

const MODES: Readonly<Record<string, Opening & { filename?: string }>> = {
  ro: { readonly: true },
  rw: { fileMustExist: true },
  rwc: {},
  memory: { filename: ':memory:' },
}

/** The file that a name or a URL stands for, and the options in its query. The driver itself reads no URL. */
export function parseName(name: string): Opening & { filename: string } {
  const [, scheme, path = '', query] =
    /^(sqlite3?|file):(?:\/\/(?:localhost(?=\/))?)?([^?]*)(?:\?(.*))?$/s.exec(name) ?? []
  if (scheme === undefined) return { filename: name }
  let options = { filename: scheme === 'file' ? decodeURIComponent(path) : path }
  for (const [key, value] of new URLSearchParams(query)) {
    if (key !== 'mode' || !Object.hasOwn(MODES, value)) {
      throw new RowbindError(
        `connect() cannot honour "${key}=${value}" in a URL. It knows mode=${Object.keys(MODES).join(', ')}; for the driver's options, pass { filename, ...options }.`,
      )
    }
    options = { ...options, ...MODES[value] }
  }
  return options
}
