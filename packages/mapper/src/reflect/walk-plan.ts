import { BoundedCache } from '../base/bounded-cache.ts'
import { type Definition, define } from '../shapes/definition.ts'
import type { AnyShape } from '../shapes/shape.ts'
import { type Ancestry, type Filter, matcherOf, NO_ANCESTORS } from './filter.ts'
import { fieldsOf } from './parts.ts'

/** A field that a walk visits, or passes on the way to one that it visits. */
export interface Stop {
  readonly key: string
  readonly shape: AnyShape
  readonly visited: boolean
  readonly inner: Route | undefined
}

/** The way through one value: by some of its fields, through every element, or by a route that is made on arrival. */
export type Route =
  { readonly stops: readonly Stop[] } | { readonly each: Route } | { readonly later: () => Route | undefined }

function planRoute(root: Definition, filter: Filter): Route | undefined {
  const { matches, descend } = matcherOf(filter)
  const recursions = new WeakMap<Definition, Map<Ancestry, Route | undefined>>()

  function routeOf(definition: Definition, ancestry: Ancestry): Route | undefined {
    if (!definition.lazy) return unfold(definition, ancestry)
    const routes = recursions.get(definition) ?? new Map<Ancestry, Route | undefined>()
    recursions.set(definition, routes)
    return {
      later() {
        if (!routes.has(ancestry)) routes.set(ancestry, unfold(definition, ancestry))
        return routes.get(ancestry)
      },
    }
  }

  function unfold(definition: Definition, ancestry: Ancestry): Route | undefined {
    if (definition.kind === 'json') return definition.content && routeOf(define(definition.content), ancestry)
    if ('element' in definition) {
      const each = routeOf(define(definition.element), ancestry)
      return each && { each }
    }
    const items = definition.kind === 'tuple' ? definition.items.map((shape, at) => ({ key: String(at), shape })) : []
    const stops = (definition.kind === 'struct' ? fieldsOf(definition) : items)
      .map(
        ({ key, shape }): Stop => ({
          key,
          shape,
          visited: matches(shape, ancestry),
          inner: routeOf(define(shape), descend(shape, ancestry)),
        }),
      )
      .filter((stop) => stop.visited || stop.inner !== undefined)
    return stops.length === 0 ? undefined : { stops }
  }

  return routeOf(root, NO_ANCESTORS)
}

const plans = new WeakMap<Definition, BoundedCache<{ readonly route: Route | undefined }>>()

/** The route to the fields that match, or `undefined` if none can. Equal filters share it, even written in the call. */
export function routeFor(definition: Definition, filter: Filter): Route | undefined {
  const cache = plans.get(definition) ?? new BoundedCache(64, 1 << 16)
  plans.set(definition, cache)
  const key = String(JSON.stringify(filter))
  let plan = cache.get(key)
  if (plan === undefined) {
    plan = { route: planRoute(definition, filter) }
    cache.add(key, plan)
  }
  return plan.route
}
