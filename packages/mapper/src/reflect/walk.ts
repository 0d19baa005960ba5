import { getProperty } from '../base/objects.ts'
import type { AnyShape } from '../shapes/shape.ts'
import type { Filter } from './filter.ts'
import { definitionOf, isObject, joinPath } from './parts.ts'
import { type Route, routeFor } from './walk-plan.ts'

/** One field of a value, as a walk meets it. */
export interface Visit {
  /** The way from the root, with the positions in lists, such as `'posts.0.title'`. */
  readonly path: string
  /** The object that holds the field. Assign to `owner[key]` to change it. */
  readonly owner: Record<string, unknown>
  /** The property name. */
  readonly key: string
  /** The field's shape. */
  readonly shape: AnyShape
  /** What the field holds. It may be `null`, but an absent field is not visited. */
  readonly value: unknown
}

/**
 * Calls `visit` for each field of a value that matches the filter, parents first, through structs, lists and maps.
 * It does not enter an object that it is already inside.
 *
 * @example
 * ```ts
 * import { t } from 'rowbind'
 * import { walk } from 'rowbind/reflect'
 *
 * const User = t.struct({ name: t.string(), token: t.string().tag('log', 'secret') })
 * walk(User, { name: 'Ada', token: 'x' }, { tag: 'log', name: 'secret' }, ({ owner, key }) => {
 *   owner[key] = '***'
 * })
 * ```
 */
export function walk(shape: AnyShape, value: unknown, filter: Filter, visit: (visit: Visit) => void): void {
  const open = new Set<object>()

  function follow(planned: Route | undefined, current: unknown, above: string): void {
    if (planned === undefined || !isObject(current) || open.has(current)) return
    if ('later' in planned) {
      follow(planned.later(), current, above)
      return
    }
    const owner = current as Record<string, unknown>
    open.add(owner)
    if ('each' in planned) {
      for (const key of Object.keys(owner)) follow(planned.each, owner[key], joinPath(above, key))
    } else {
      for (const { key, shape, visited, inner } of planned.stops) {
        const value = getProperty(owner, key)
        if (value === undefined) continue
        const path = joinPath(above, key)
        if (visited) visit({ path, owner, key, shape, value })
        // Read again: the visit may have replaced it.
        if (inner !== undefined) follow(inner, getProperty(owner, key), path)
      }
    }
    open.delete(owner)
  }

  follow(routeFor(definitionOf(shape), filter), value, '')
}

/** The visits that {@link walk} would make, as a list. */
export function collect(shape: AnyShape, value: unknown, filter: Filter): Visit[] {
  const visits: Visit[] = []
  walk(shape, value, filter, (visit) => visits.push(visit))
  return visits
}
