import type { Naming } from '../names/naming.ts'
import { duplicateColumn, tie, unevenDeal } from './mismatches.ts'
import type { Place } from './outline.ts'

/** The name that a field asks for in one round, if it takes part in that round. */
type Wish = (leaf: Place) => string | undefined

function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K | undefined): Map<K, T[]> {
  const groups = new Map<K, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    if (key === undefined) continue
    const group = groups.get(key)
    if (group === undefined) groups.set(key, [item])
    else group.push(item)
  }
  return groups
}

/**
 * Gives each field its column by setting `column`, and returns the columns that are left over.
 *
 * It goes in rounds, from the strongest kind of match to the weakest. Two claims in one round are a tie.
 */
export function matchColumns(
  leaves: readonly Place[],
  columns: readonly string[],
  naming: Naming,
  inOrder: boolean,
): number[] {
  const free = new Set(columns.keys())
  const nameOf = (index: number): string => columns[index] as string
  const exact = (name: string): string => name
  const loose = (name: string): string => naming.comparable(name)

  function give(leaf: Place, index: number): void {
    leaf.column = index
    free.delete(index)
  }

  function round(wish: Wish, form: (name: string) => string): void {
    const offers = groupBy(free, (index) => form(nameOf(index)))
    const claims = groupBy(leaves, (leaf) => {
      const name = leaf.column < 0 ? wish(leaf) : undefined
      return name === undefined ? undefined : form(name)
    })
    for (const [name, claimants] of claims) {
      const offered = offers.get(name)
      if (offered === undefined) continue
      const spelled = offered.map(nameOf)
      const repeated = spelled.find((column, index) => spelled.indexOf(column) !== index)
      if (repeated !== undefined) throw duplicateColumn(repeated, leaves)
      const leaf = claimants[0] as Place
      const best = offered.length === 1 ? offered[0] : offered.find((index) => nameOf(index) === wish(leaf))
      if (claimants.length > 1 || best === undefined) throw tie(claimants, spelled)
      give(leaf, best)
    }
  }

  function dealDuplicates(): void {
    const present = new Set(columns.map(loose))
    const hasAlias = ({ names }: Place): boolean =>
      names.length > 1 && (present.has(loose(names.join('.'))) || present.has(loose(names.join('_'))))
    const claims = groupBy(leaves, (leaf) => loose(leaf.names.at(-1) as string))
    for (const [name, offered] of groupBy(free, (index) => loose(nameOf(index)))) {
      let claimants = claims.get(name)
      if (offered.length < 2 || claimants === undefined) continue
      if (claimants.length > offered.length) claimants = claimants.filter((leaf) => !hasAlias(leaf))
      if (claimants.length !== offered.length) throw unevenDeal(nameOf(offered[0] as number), offered.length, claimants)
      for (const [turn, leaf] of claimants.entries()) give(leaf, offered[turn] as number)
    }
  }

  if (inOrder) dealDuplicates()
  round(({ names }) => names.join('.'), exact)
  round(({ names }) => (names.length > 1 ? names.join('.') : undefined), loose)
  round(({ names }) => names.join('_'), loose)
  const deepest = leaves.reduce((depth, leaf) => Math.max(depth, leaf.names.length), 0)
  for (let length = deepest - 1; length >= 1; length--) {
    const tail =
      (separator: string): Wish =>
      ({ names }) =>
        names.length > length ? names.slice(-length).join(separator) : undefined
    if (length > 1) round(tail('.'), loose)
    round(tail('_'), loose)
  }
  return [...free]
}
