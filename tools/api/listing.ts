import ts from 'typescript'
import { type Api, isOurs, resolveAlias } from './declarations.ts'

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })

/** The top-level statements of ours that declare a symbol. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => node.parent !== undefined && ts.isSourceFile(node.parent) && isOurs(node))
}

/** The bundler numbers names that clash, and not always in the same order. */
const unnumbered = (text: string): string => text.replace(/(?<=\w)\$\d+\b/g, '')

function print(symbol: ts.Symbol): string {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replace(/^declare /, ''))
    .map(unnumbered)
    .join('\n')
}

/** The declarations that the exports refer to, at any remove. A change in them changes the API too. */
function supporting(checker: ts.TypeChecker, exported: ReadonlySet<ts.Symbol>): ts.Symbol[] {
  const all = new Set(exported)
  function visit(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) ? checker.getSymbolAtLocation(node) : undefined
    if (symbol !== undefined) all.add(resolveAlias(checker, symbol))
    node.forEachChild(visit)
  }
  for (const symbol of all) statementsOf(symbol).forEach(visit)
  return [...all].filter((symbol) => !exported.has(symbol) && statementsOf(symbol).length > 0)
}

/** Every export with its signature, as Markdown. */
export function listingOf({ checker, entries }: Api): string {
  const listedIn = new Map<ts.Symbol, string>()
  const sections = [...entries].map(([specifier, symbols]) => {
    const lines = [...symbols].map(([name, symbol]) => {
      if (listedIn.has(symbol)) return `// ${name}: as in ${listedIn.get(symbol)}`
      listedIn.set(symbol, specifier)
      return name === unnumbered(symbol.name) ? print(symbol) : `// Exported as ${name}\n${print(symbol)}`
    })
    return { title: `\`${specifier}\``, lines }
  })
  sections.push({
    title: 'Not exported, but part of the signatures above',
    lines: supporting(checker, new Set(listedIn.keys())).map(print).sort(),
  })
  return [
    '# The public API\n\n`pnpm api` writes this file from the built types, and `pnpm test` fails if they differ.\n',
    ...sections.map(({ title, lines }) => `## ${title}\n\n\`\`\`ts\n${lines.join('\n\n')}\n\`\`\`\n`),
  ].join('\n')
}
