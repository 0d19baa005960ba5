import { BindError } from '@rowbind/core'
import type { Sorting } from '@rowbind/core/internal'

export const sorting: Sorting = {
  nullsAreHigh: false,
  placesNulls: false,
  joinsRanges: true,
  comparesRows: false,
  exact(column, type) {
    if (type?.family === 'json' || type?.family === 'geometry')
      throw new BindError(`page() cannot sort by ${column}, whose type is ${type.name}. Cast it in the query.`)
    // A FLOAT is compared as the DOUBLE that it widens to. The others sort by their number, and not by their text.
    if (type?.name.toLowerCase() === 'float') return `${column} + 0e0`
    return /^(?:enum|set|bit)\b/i.test(type?.name ?? '') ? `CAST(${column} + 0 AS UNSIGNED)` : column
  },
}
