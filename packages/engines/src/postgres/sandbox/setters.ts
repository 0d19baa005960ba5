// The server does not say which settings are local to the transaction, so that is read from the SQL that sets them.
import type { Dialect, Parameter } from '@rowbind/core'
import { type Token, tokensOf } from '../typing/tokens.ts'

/** The settings that some SQL sets. `ANY` stands for a name that is known only when it runs. */
export interface Setters {
  readonly local: string[]
  readonly lasting: string[]
}

export const ANY = '*'

const SPELLINGS: Readonly<Record<string, string>> = {
  'time zone': 'timezone',
  'session authorization': 'session_authorization',
  schema: 'search_path',
  names: 'client_encoding',
  all: ANY,
}
const NAME = String.raw`(TIME\s+ZONE|SESSION\s+AUTHORIZATION|[\w."]*)`
/** It is looked for in strings too, which are the bodies of `DO` and of `EXECUTE`. */
const SET_LOCAL = new RegExp(String.raw`\bSET\s+LOCAL\s+${NAME}`, 'gi')
const SET_SESSION = new RegExp(
  String.raw`(?:^|[;$']|\*/|--.*\n|\bBEGIN|\bTHEN)\s*(?:RESET|SET(?!\s+LOCAL\b)(?:\s+SESSION(?!\s+AUTH))?)\s+${NAME}`,
  'gi',
)
const CUSTOM_NAME = /(?<=^|['"])[a-z_]\w*(?:\.[a-z_]\w*)+(?=$|['"])/gi

function namesAfter(pattern: RegExp, sql: string): string[] {
  return Array.from(sql.matchAll(pattern), ([, found = '']) => {
    const name = found.toLowerCase().replaceAll('"', '').replace(/\s+/, ' ')
    return name === '' || name.endsWith('.') ? ANY : (SPELLINGS[name] ?? name)
  })
}

/** The first token of each argument of the call that `text` starts with, if it is all of the argument but for a cast. */
function argumentsOf(text: string, syntax: Dialect['syntax']): (Token | undefined)[] {
  const tokens = tokensOf(text, syntax)
  const found: (Token | undefined)[] = []
  let depth = 0
  for (const [at, token] of tokens.entries()) {
    if (token.text === '(' || token.text === '[') depth++
    if ((token.text === ')' || token.text === ']') && --depth === 0) break
    if (depth !== 1 || (token.text !== ',' && found.length > 0) || at === 0) continue
    found.push([',', ')', '::'].includes(tokens[at + 2]?.text ?? '') ? tokens[at + 1] : undefined)
  }
  return found
}

export function settersIn(sql: string, args: readonly Parameter[], syntax: Dialect['syntax']): Setters {
  const setters = { local: namesAfter(SET_LOCAL, sql), lasting: namesAfter(SET_SESSION, sql) }
  for (const { index } of sql.matchAll(/\bset_config\s*\(/gi)) {
    const call = sql.slice(index)
    const [name, , isLocal] = argumentsOf(call, syntax).map((token) => {
      if (token?.kind === 'parameter') return args[Number(token.text.slice(1)) - 1]?.toString()
      return token?.text === 'FALSE' ? 'false' : token && /^'(.*)'$/.exec(call.slice(token.start, token.end))?.[1]
    })
    const list = /^(?:f|false|off|0)$/i.test(isLocal ?? '') ? setters.lasting : setters.local
    list.push(name?.toLowerCase() ?? ANY)
  }
  return setters
}

/** What could be the name of a setting of the user's own, in SQL or in a value. */
export function customNames(texts: readonly unknown[]): string[] {
  return texts.flat().flatMap((text) => (typeof text === 'string' ? (text.toLowerCase().match(CUSTOM_NAME) ?? []) : []))
}
