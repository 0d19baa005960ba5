import type { Module } from '../source/module.ts'
import { ancestorsOf } from '../source/syntax.ts'
import type { Site } from './site.ts'

/** The sites that a `rowbind-ignore` silences: for each, the call that it is in or after on its line, or else the next. */
export function ignoredAmong(sites: readonly Site[], module: Module): Set<Site | undefined> {
  const lineOf = (offset: number): number => module.positionOf(offset).line
  const marks = Array.from(module.text.matchAll(/\browbind-ignore\b/g), ({ index }) => index)
  return new Set(
    marks.map((mark) => {
      const within = sites.findLast(({ node }) => node.start < mark && mark < node.end)
      const comment = module.comments.find(({ start, end }) => start < mark && mark < end)
      if (within !== undefined || comment === undefined) return within
      const before = sites.findLast(({ node }) => node.end <= mark && lineOf(node.end) === lineOf(comment.start))
      const gap = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y
      gap.lastIndex = comment.end
      const next = lineOf(comment.end + (gap.exec(module.text)?.[0].length ?? 0))
      const startsThere = ({ node }: Site): boolean => {
        for (const outer of [node, ...ancestorsOf(node)]) {
          if (lineOf(outer.start) === next) return true
          if (/Statement$|Declaration$/.test(outer.type)) return false
        }
        return false
      }
      return before ?? sites.find((site) => site.node.end > mark && startsThere(site))
    }),
  )
}
