// Finds the statements of a program that make or change tables. Comments and other text say nothing.
import { readFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type { Dialect } from '@rowbind/core'
import type { Node } from 'oxc-parser'
import { type Program, Reader } from '../evaluation/reader.ts'
import { GAP, Unknown } from '../partial/values.ts'
import type { Module } from '../source/module.ts'
import { ancestorsOf, keyOf, methodOf, parentOf } from '../source/syntax.ts'
import { tokensOf } from '../verdict/tokens.ts'

/** One thing that a statement does. Names are in lower case, and have `GAP` for a part that is not known. */
export interface Definition {
  /** `'temporary'` makes a table that hides any other. `'searches'` changes where names are looked up. */
  readonly does: 'makes' | 'removes' | 'temporary' | 'attaches' | 'searches'
  readonly name: string
  /** The table, if the name is that of a column. */
  readonly table?: string
}

const MAY_DEFINE = /\b(?:create|alter|drop|attach|use|temp|temporary)\s|search_?path/i
const SENDS = /exec|query|run|prepare|raw|unsafe|sql|get|select|migrat|batch|each|map/i

// These read a statement's tokens, with one space between them.
const NAME = String.raw`(?:if (?:not )?exists )?(?:only )?(?:\S+ \. )?(\S+)`
const rule = (pattern: string): RegExp => new RegExp(pattern.replaceAll('NAME', NAME))
const TEMPORARY = rule(
  String.raw`^(?:create (?:\w+ ){0,2}temp(?:orary)? (?:table|view)|select .* into temp(?:orary)?(?: table)?) NAME`,
)
const CREATES = rule(String.raw`^create (?:\w+ ){0,3}?(table|view|function|type|domain|sequence|schema) NAME(.*)`)
const ALTERS = rule('^alter table NAME (.*)')
const DROPS = rule('^drop (?:table|view) NAME')
const ADDS = rule('^add (?:column )?NAME')
const DROPS_COLUMN = rule('^drop (?:column )?NAME')

function changeOf(table: string, action: string): Definition[] {
  const [, from, to] =
    /^rename (?:column )?(?:(\S+) )?to (\S+)/.exec(action) ?? /^change (?:column )?(\S+) (\S+)/.exec(action) ?? []
  if (to !== undefined && from === undefined)
    return [
      { does: 'removes', name: table },
      { does: 'makes', name: to },
    ]
  const [made, removed] = [to ?? ADDS.exec(action)?.[1], from ?? DROPS_COLUMN.exec(action)?.[1]]
  return [
    ...(made === undefined ? [] : [{ does: 'makes', name: made, table } as const]),
    ...(removed === undefined ? [] : [{ does: 'removes', name: removed, table } as const]),
  ]
}

function definitionsBy(statement: string): Definition[] {
  const temporary = TEMPORARY.exec(statement)?.[1]
  if (temporary !== undefined) return [{ does: 'temporary', name: temporary }]
  const [, kind, name, rest = ''] = CREATES.exec(statement) ?? []
  if (
    name !== undefined &&
    (kind === 'schema' || kind === 'sequence' || /^ (?:\(|as|using|like|partition)/.test(rest))
  ) {
    const columns = kind === 'table' ? Array.from(rest.matchAll(/(?:^ \(|,) (\S+)/g), ([, column = '']) => column) : []
    return [
      { does: 'makes', name },
      ...columns.map((column) => ({ does: 'makes', name: column, table: name }) as const),
    ]
  }
  const [, table, actions = ''] = ALTERS.exec(statement) ?? []
  if (table !== undefined) return actions.split(' , ').flatMap((action) => changeOf(table, action))
  const dropped = DROPS.exec(statement)?.[1]
  if (dropped !== undefined) return [{ does: 'removes', name: dropped }]
  const attached = /^attach .* as (\S+)$/.exec(statement)?.[1]
  if (attached !== undefined) return [{ does: 'attaches', name: attached }]
  return /^use \S+$/.test(statement) ? [{ does: 'searches', name: '' }] : []
}

function definitionsOf(text: string, dialect: Dialect): Definition[] {
  const words = tokensOf(text, dialect).map(({ name, kind, text }) => name ?? (kind === 'string' ? "''" : text))
  return words.join(' ').split(/ ?; ?/).flatMap(definitionsBy)
}

/** Whether a text may get to a database: it is no message, and no constant that nothing uses. */
function maySend(node: Node, module: Module): boolean {
  for (const outer of ancestorsOf(node)) {
    if (outer.type === 'CallExpression' || outer.type === 'NewExpression')
      return (
        SENDS.test(keyOf(outer.callee) ?? '') ||
        (outer.callee.type === 'Identifier' && outer.type === 'CallExpression') ||
        outer.callee.end >= node.end
      )
    if (outer.type === 'VariableDeclarator' && outer.id.type === 'Identifier')
      return (
        parentOf(parentOf(outer)).type === 'ExportNamedDeclaration' ||
        module.scopes.find(outer.id.name, outer)?.references.length !== 0
      )
    if (outer.type.endsWith('Statement')) break
  }
  return true
}

/** The text of each file that a module names in a call of `execFile`. */
function filesRunBy(module: Module): string[] {
  return module.calls.flatMap((call) => {
    const [given] = methodOf(call) === 'execFile' ? call.arguments : []
    const parts = given ? Array.from(module.textOf(given).matchAll(/(['"`])(.*?)\1/g), ([, , part = '']) => part) : []
    for (const folder of parts.length === 0 ? [] : [dirname(module.path), '.']) {
      try {
        return readFileSync(resolve(folder, join(...parts)), 'utf8').replace(/^\uFEFF/, '')
      } catch {
        // It may be in the next folder. A file that is not found shows nothing.
      }
    }
    return []
  })
}

export function definitionsIn(module: Module, program: Program, dialect: Dialect): Definition[] {
  const found = filesRunBy(module).flatMap((text) => definitionsOf(text, dialect))
  if (!MAY_DEFINE.test(module.text)) return found
  const code = module.comments.reduceRight(
    (text, { start, end }) => text.slice(0, start) + text.slice(end),
    module.text,
  )
  if (/search_?path['"`]?\s*(?:[=:,]|%3D|to\b)/i.test(code)) found.push({ does: 'searches', name: '' })
  const wholes = module.strings
    .filter((node) => MAY_DEFINE.test(module.textOf(node)))
    .map((node) => [node, ...ancestorsOf(node)].find(({ parent }) => parent?.type !== 'BinaryExpression') as Node)
  for (const node of new Set(wholes)) {
    const value = maySend(node, module) ? new Reader(program, () => true).evaluate(node, { module }) : undefined
    const text = value instanceof Unknown ? value.outline : value
    if (typeof text === 'string') found.push(...definitionsOf(text, dialect))
  }
  return found
}

/** Whether a name from a definition may be this one. */
export function mayBe(defined: string | undefined, name: string): boolean {
  if (defined === undefined || !defined.includes(GAP)) return defined === name
  const parts = defined.split(GAP)
  return name.startsWith(parts[0] as string) && name.endsWith(parts.at(-1) as string)
}
