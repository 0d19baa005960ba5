import { RowbindError } from '@rowbind/mapper'
import type { BindType, Dialect } from '../adapter/dialect.ts'
import { COMMON_SYNTAX } from '../lexer/syntax.ts'

/** The parts of a dialect that apply with no connection. */
export type TextRules = Pick<Dialect, 'syntax' | 'emptyList'>

const PREFIXES: Readonly<Record<BindType, string>> = { question: '?', dollar: '$', named: ':arg', at: '@p' }

const COMMON_RULES: TextRules = {
  syntax: COMMON_SYNTAX,
  emptyList: (width) => `SELECT ${Array(width).fill('NULL').join(', ')} WHERE 1 = 0`,
}

const drivers = new Map<string, { readonly type: BindType; readonly rules: TextRules }>()

export function checkBindType(type: BindType): void {
  if (Object.hasOwn(PREFIXES, type)) return
  throw new RowbindError(`"${String(type)}" is not a bind type. Use one of: ${Object.keys(PREFIXES).join(', ')}.`)
}

/** The text of the parameter with this number, counted from 1. */
export function placeholderText(type: BindType, number: number): string {
  return type === 'question' ? '?' : PREFIXES[type] + number
}

/**
 * Registers how a driver writes parameters. Importing an adapter registers its driver. `rules` are what
 * `{ driver: name }` then picks in `named`, `expandIn` and `rebind`.
 */
export function bindDriver(name: string, type: BindType, rules?: TextRules): void {
  checkBindType(type)
  drivers.set(name, { type, rules: rules ?? drivers.get(name)?.rules ?? COMMON_RULES })
}

/** The bind type of a registered driver, or `undefined`. */
export function bindType(name: string): BindType | undefined {
  return drivers.get(name)?.type
}

export function rulesOf(driver: string | undefined): TextRules {
  const rules = driver === undefined ? COMMON_RULES : drivers.get(driver)?.rules
  if (rules !== undefined) return rules
  throw new RowbindError(`The driver "${driver}" is not registered. Import its adapter first, or call bindDriver().`)
}
