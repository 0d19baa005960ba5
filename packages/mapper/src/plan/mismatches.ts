import { ScanError } from '../base/errors.ts'
import { loosen } from '../names/name-index.ts'
import type { Place } from './outline.ts'

const MOST_LISTED = 40

function quoted(names: readonly string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => JSON.stringify(name))
  return names.length === 0 ? 'none' : shown.join(', ') + (names.length > MOST_LISTED ? ', …' : '')
}

const paths = (places: readonly Place[]): string => quoted(places.map((place) => place.path))

function aliases(places: readonly Place[]): string {
  const names = places.map((place) => place.names.join('.'))
  const isShared = (name: string): boolean => names.indexOf(name) !== names.lastIndexOf(name)
  return names.map((name, at) => `AS "${isShared(name) ? places[at]?.path : name}"`).join(', ')
}

export function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index)
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1]
    for (let j = 0; j < b.length; j++) {
      const replace = (previous[j] as number) + (a[i] === b[j] ? 0 : 1)
      current.push(Math.min(replace, (previous[j + 1] as number) + 1, (current[j] as number) + 1))
    }
    previous = current
  }
  return previous[b.length] as number
}

function nearest(column: string, leaves: readonly Place[]): Place | undefined {
  const squeeze = (name: string): string => loosen(name).replaceAll('.', '').slice(0, 128)
  const open = leaves.filter((leaf) => leaf.column < 0)
  return (open.length > 0 ? open : leaves)
    .map((leaf) => ({ leaf, distance: editDistance(squeeze(column), squeeze(leaf.names.join(''))) }))
    .sort((a, b) => a.distance - b.distance)[0]?.leaf
}

export function unmappedColumn(column: string, leaves: readonly Place[]): ScanError {
  const near = nearest(column, leaves)
  const hint = near === undefined ? '' : ` The nearest is "${near.path}" (${aliases([near])}).`
  return new ScanError(
    `The column ${quoted([column])} has no field. The fields are: ${paths(leaves)}.${hint} Alias the column, add a field, or ignore spare columns with unsafe().`,
    { column },
  )
}

export function missingColumn(place: Place, columns: readonly string[]): ScanError {
  const alias = place.children === undefined ? aliases([place]) : `the prefix "${place.names.join('.')}."`
  return new ScanError(
    `The field "${place.path}" has no column. The columns are: ${quoted(columns)}. Select one with ${alias}, or make the field .optional().`,
    { field: place.path },
  )
}

export function duplicateColumn(column: string, leaves: readonly Place[]): ScanError {
  const wanting = leaves.filter((leaf) => loosen(leaf.names.at(-1) as string) === loosen(column))
  const fix =
    wanting.length > 1
      ? `The fields ${paths(wanting)} could take them. Alias them (${aliases(wanting)}), or add .inOrder() to the root shape.`
      : 'Give each its own alias, or read the row with t.slice() or t.tuple().'
  return new ScanError(`More than one column is called ${quoted([column])}. ${fix}`, { column })
}

export function tie(claimants: readonly Place[], columns: readonly string[]): ScanError {
  const [field] = claimants
  const problem =
    claimants.length > 1
      ? `The fields ${paths(claimants)} match the column ${quoted(columns)} equally well`
      : `The columns ${quoted(columns)} match the field ${paths(claimants)} equally well`
  const sameName = new Set(claimants.map((place) => place.names.join('.'))).size < claimants.length
  const fix = sameName ? 'Give each field its own .column()' : `Settle it with an alias: ${aliases(claimants)}`
  return new ScanError(`${problem}. ${fix}.`, {
    column: columns[0],
    field: field?.path,
  })
}

export function unevenDeal(column: string, count: number, claimants: readonly Place[]): ScanError {
  return new ScanError(
    `.inOrder() cannot deal ${count} columns called ${quoted([column])} to ${claimants.length} field(s): ${paths(claimants)}. Declare one field for each, or use aliases: ${aliases(claimants)}.`,
    { column },
  )
}

export function multipliedList(place: Place, other: Place): ScanError {
  return new ScanError(
    `The rows of "${other.path}" repeat the values of "${place.path}", so real duplicates cannot be told from repeats. Add .distinct() to the t.many of "${place.path}", or make its element a struct with a key.`,
    { field: place.path },
  )
}

export function wrongColumnCount(destination: string, wanted: number, columns: readonly string[]): ScanError {
  return new ScanError(
    `${destination} needs exactly ${wanted} column(s), and the result has ${columns.length}: ${quoted(columns)}. Change the query, or use a t.struct.`,
  )
}
