// Type-checks the examples in the README, the docs and the doc comments. Each is a module that may use a global `db`.

import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions, conclude, programOf, ROOT } from '../workspace.ts'
import { allSnippets } from './snippets.ts'

// From this folder, imports find the drivers, Kysely and the validators.
const pathOf = (name: string): string => join(ROOT, 'test', name).replaceAll('\\', '/')

const snippets = new Map(allSnippets().map((snippet, index) => [pathOf(`snippet-${index}.mts`), snippet]))
const files = new Map([...snippets].map(([path, { code }]) => [path, code]))
files.set(pathOf('snippet-globals.d.ts'), `declare const db: import('rowbind').DB`)
const options = compilerOptions()
const paths = { ...options.paths, testcontainers: [pathOf('extras/node_modules/testcontainers/build/index.d.ts')] }
const program = programOf(files, { ...options, paths, noUnusedLocals: false, noUnusedParameters: false })

const problems = [...snippets].flatMap(([path, { file, line }]) => {
  const source = program.getSourceFile(path) as ts.SourceFile
  return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map(
    ({ start = 0, messageText }) =>
      `${file}:${line + source.getLineAndCharacterOfPosition(start).line}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`,
  )
})
if (snippets.size === 0) problems.push('No example was found, so the search for them is broken.')
conclude(problems, `All ${snippets.size} examples compile.`)
