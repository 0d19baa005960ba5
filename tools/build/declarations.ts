const UNTYPED_DRIVER = /^import .* from "(?:pg|better-sqlite3)";$/gm
/** CommonJS declarations can name the types of an ES module only in this form. */
const ES_DRIVER = /^import (.* from "postgres");$/gm

/** Makes a declaration file compile whatever the user's `lib` is, and whether or not the driver's types are installed. */
export function standAlone(text: string): string {
  const lib = text.includes('AsyncDisposable') ? '/// <reference lib="esnext.disposable" />\n' : ''
  return (
    lib +
    text
      .replace(UNTYPED_DRIVER, '// @ts-ignore Without its @types package, the driver is untyped.\n$&')
      .replace(ES_DRIVER, 'import type $1 with { "resolution-mode": "import" };')
  )
}
