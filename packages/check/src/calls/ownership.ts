// Whether a call on something that is not known to be a handle is one of ours, from what the call is given.
import { isShape } from '@rowbind/mapper/internal'
import { readsAsSql } from '../partial/statements.ts'
import { PartialFragment, Unknown } from '../partial/values.ts'

/** `'shared'` is a form that other libraries have too. */
export type Ownership = 'ours' | 'shared'

const OWN_NAMES = new Set(['namedExec', 'namedSelect', 'execScript', 'selectMultiple'])
const NAMED_AS_HANDLE = /(?:\b(?:db|tx|trx|database)|[a-z]D[bB]|_db)\W*$/

const isFragment = (value: unknown): boolean =>
  value instanceof PartialFragment || (value instanceof Unknown && value.kind === 'fragment')

/** `owner` is the code before the method's name. Gives `undefined` if nothing suggests a handle. */
export function ownershipOf(
  method: string,
  [first, second]: readonly unknown[],
  owner: string,
  takesShape: boolean,
): Ownership | undefined {
  if (method.startsWith('bulk')) {
    if (isShape(second)) return 'ours'
    return second instanceof Unknown && NAMED_AS_HANDLE.test(owner) ? 'shared' : undefined
  }
  if (OWN_NAMES.has(method) || isFragment(first)) return 'ours'
  if (takesShape && (isShape(first) || (first instanceof Unknown && isFragment(second)))) return 'ours'
  if (readsAsSql(first)) return method === 'getOrNull' ? 'ours' : 'shared'
  if (takesShape && first instanceof Unknown && first.kind !== 'data' && readsAsSql(second)) return 'ours'
  if (method === 'execFile' && typeof first === 'string' && first.endsWith('.sql')) return 'shared'
  return first instanceof Unknown && NAMED_AS_HANDLE.test(owner) ? 'shared' : undefined
}
