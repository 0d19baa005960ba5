import ts from 'typescript'
import { type Api, isOurs } from './declarations.ts'

/** Members that users do not name: marks for the compiler, symbols, and the `name` of an error. */
function isHidden(owner: ts.Symbol, member: ts.Symbol): boolean {
  return /^(?:~|#|__@)/.test(member.name) || (member.name === 'name' && owner.name.endsWith('Error'))
}

function membersOf(checker: ts.TypeChecker, symbol: ts.Symbol): ts.Symbol[] {
  const isType = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias)
  const type = isType ? checker.getDeclaredTypeOfSymbol(symbol) : checker.getTypeOfSymbol(symbol)
  return type.getProperties().filter((member) => member.declarations?.some(isOurs) && !isHidden(symbol, member))
}

/** The exports, and members of exports, that have no doc comment. */
export function undocumented({ checker, entries }: Api): string[] {
  const lacksComment = (symbol: ts.Symbol): boolean => symbol.getDocumentationComment(checker).length === 0
  const symbols = new Set([...entries.values()].flatMap((exported) => [...exported.values()]))
  return [...symbols].flatMap((symbol) => [
    ...(lacksComment(symbol) ? [symbol.name] : []),
    ...membersOf(checker, symbol)
      .filter(lacksComment)
      .map((member) => `${symbol.name}.${member.name}`),
  ])
}
