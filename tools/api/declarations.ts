import { existsSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions, entriesOf, fromRoot, ROOT } from '../workspace.ts'

/** The types that `rowbind` ships. */
export interface Api {
  readonly checker: ts.TypeChecker
  /** For each import path, its exports by name. */
  readonly entries: ReadonlyMap<string, ReadonlyMap<string, ts.Symbol>>
}

export const isOurs = (node: ts.Node): boolean => fromRoot(node.getSourceFile().fileName).startsWith('dist/')

export function resolveAlias(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
}

export function readApi(): Api {
  if (!existsSync(join(ROOT, 'dist'))) throw new Error('There is no dist. Run the script "build" first.')
  const files = new Map(entriesOf(ROOT).map(({ name, specifier }) => [specifier, join(ROOT, `dist/${name}.d.cts`)]))
  const program = ts.createProgram([...files.values()], compilerOptions())
  const checker = program.getTypeChecker()

  function exportsOf(path: string): Map<string, ts.Symbol> {
    const module = checker.getSymbolAtLocation(program.getSourceFile(path) as ts.SourceFile) as ts.Symbol
    const symbols = checker.getExportsOfModule(module).toSorted((a, b) => (a.name < b.name ? -1 : 1))
    return new Map(symbols.map((symbol) => [symbol.name, resolveAlias(checker, symbol)]))
  }

  return { checker, entries: new Map([...files].map(([specifier, path]) => [specifier, exportsOf(path)])) }
}
