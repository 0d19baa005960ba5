import { type Literal, type Program, Reader } from '../evaluation/reader.ts'
import type { Module } from '../source/module.ts'
import { occurrences } from '../verdict/tokens.ts'
import type { Problem } from '../verdict/verdict.ts'
import type { Excerpt, LocatedFinding } from './report.ts'
import type { Site, SiteReading } from './site.ts'

export function excerptAt(module: Module, offset: number, length: number): Excerpt {
  const position = module.positionOf(offset)
  const text = module.lineText(position.line)
  return {
    path: module.path,
    ...position,
    text,
    length: Math.max(1, Math.min(length, text.length - position.column + 1)),
  }
}

export function excerptOf({ module, node }: Site): Excerpt {
  return excerptAt(module, node.start, node.callee.end - node.start)
}

/** The strings in the source that some SQL is made of. They are found by reading it afresh, with nothing remembered. */
function literalsOf(source: SiteReading['source'], program: Program, answers: ReadonlyMap<string, boolean>): Literal[] {
  const reader = new Reader({ ...program, constants: new Map() }, (condition) => answers.get(condition) ?? true)
  reader.literals = []
  if (source !== undefined) reader.evaluate(source.node, source.context)
  return reader.literals
}

/** Finds the place in the source that a problem is about. */
export function locate(
  { mark, severity, code, message }: Problem,
  site: Site,
  source: SiteReading['source'],
  program: Program,
  answers: ReadonlyMap<string, boolean>,
): LocatedFinding {
  const places = (mark === undefined ? [] : literalsOf(source, program, answers)).flatMap(({ module, node }) =>
    // An escape such as \n would hide the start of the word after it.
    occurrences(mark?.text ?? '', module.textOf(node).replace(/\\[nrt]/g, '  ')).map((at) => ({
      module,
      offset: node.start + at,
    })),
  )
  const place = places[mark?.earlier ?? 0] ?? places[0]
  const finding = { severity, code, message }
  const isInCall = (module: Module, offset: number): boolean =>
    module === site.module && site.node.start <= offset && offset < site.node.end
  if (place === undefined) return { ...finding, at: excerptOf(site) }
  const sqlAt = excerptAt(place.module, place.offset, mark?.text.length ?? 1)
  return isInCall(place.module, place.offset) ? { ...finding, at: sqlAt } : { ...finding, at: excerptOf(site), sqlAt }
}
