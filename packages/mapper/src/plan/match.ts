import { NameIndex, repeatedName } from '../names/name-index.ts'
import type { Naming } from '../names/naming.ts'
import { duplicateColumn, tie, unevenDeal } from './mismatches.ts'
import type { Place } from './outline.ts'

/** The name that a field asks for in one round, if it takes part in that round. */
type WantedName = (leaf: Place) => string | undefined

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
  const exact = String
  const loose = naming.comparable

  function give(leaf: Place, index: number): void {
    leaf.column = index
    free.delete(index)
  }

  function round(wanted: WantedName, form: (name: string) => string): void {
    const offers = new NameIndex(free, nameOf, form)
    const claims = new NameIndex(leaves, (leaf) => (leaf.column < 0 ? wanted(leaf) : undefined), form)
    for (const claimants of claims.groups()) {
      const leaf = claimants[0] as Place
      const name = wanted(leaf) as string
      const spelled = offers.alike(name).map(nameOf)
      if (spelled.length === 0) continue
      const repeated = repeatedName(spelled)
      if (repeated !== undefined) throw duplicateColumn(repeated, leaves)
      const [best, rival] = offers.find(name)
      if (claimants.length > 1 || rival !== undefined) throw tie(claimants, spelled)
      give(leaf, best as number)
    }
  }

  function dealDuplicates(): void {
    const present = new Set(columns.map(loose))
    const hasAlias = ({ names }: Place): boolean =>
      names.length > 1 && (present.has(loose(names.join('.'))) || present.has(loose(names.join('_'))))
    const claims = new NameIndex(leaves, (leaf) => leaf.names.at(-1), loose)
    for (const offered of new NameIndex(free, nameOf, loose).groups()) {
      let claimants = claims.alike(nameOf(offered[0] as number))
      if (offered.length < 2 || claimants.length === 0) continue
      if (claimants.length > offered.length) claimants = claimants.filter((leaf) => !hasAlias(leaf))
      if (claimants.length !== offered.length) throw unevenDeal(nameOf(offered[0] as number), offered.length, claimants)
      for (const [turn, leaf] of claimants.entries()) give(leaf, offered[turn] as number)
    }
  }

  /** Fields that read columns of one name, as from two tables, can be told apart only by their paths. */
  const namesakes = new NameIndex(leaves, ({ names }) => names.join('.'), loose)
  const ownPath: WantedName = ({ names, path }) => (namesakes.alike(names.join('.')).length > 1 ? path : undefined)

  if (inOrder) dealDuplicates()
  round((leaf) => (ownPath(leaf) === leaf.names.join('.') ? undefined : ownPath(leaf)), exact)
  round(({ names }) => names.join('.'), exact)
  round(({ names }) => (names.length > 1 ? names.join('.') : undefined), loose)
  round(({ names }) => names.join('_'), loose)
  const deepest = leaves.reduce((depth, leaf) => Math.max(depth, leaf.names.length), 0)
  for (let length = deepest - 1; length >= 1; length--) {
    const tail =
      (separator: string): WantedName =>
      ({ names }) =>
        names.length > length ? names.slice(-length).join(separator) : undefined
    if (length > 1) round(tail('.'), loose)
    round(tail('_'), loose)
  }
  return [...free]
}
