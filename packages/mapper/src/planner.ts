import { BoundedCache } from './base/bounded-cache.ts'
import { identityOf } from './base/identity.ts'
import { compileFold } from './fold/compile-fold.ts'
import { foldRow } from './fold/fold-row.ts'
import { foldingReader } from './fold/folding-reader.ts'
import { rootLevel } from './fold/level.ts'
import { type Mapper, RULES } from './names/mapper.ts'
import type { Column } from './plan/column.ts'
import { compile } from './plan/compile.ts'
import { interpret } from './plan/interpret.ts'
import { type GroupNode, ownLists, type ValueNode } from './plan/nodes.ts'
import { FlatReader, type Reader, type ReadMode } from './plan/reader.ts'
import { defineDestination, rootNode } from './plan/root-node.ts'
import type { Destination } from './shapes/infer.ts'
import type { TimeFormat } from './shapes/shape.ts'
import type { Zone } from './values/time.ts'

/** What a plan depends on besides its destination and columns. */
export interface PlanSettings {
  readonly mapper: Mapper
  readonly zone: Zone
  /** Whether the user chose the zone. If not, unchecked values keep the driver's own reading of times. */
  readonly zoneIsChosen?: boolean | undefined
  readonly timeFormat?: TimeFormat | undefined
  readonly unsafe: boolean
}

/** How rows of certain columns become results of a certain destination. */
export interface Plan {
  /** Whether several rows can make one result. */
  readonly folds: boolean
  reader(mode: ReadMode): Reader
}

const plans = new WeakMap<Destination, BoundedCache<Plan>>()

/** Gives the plan, from the cache if it can. Throws a `ScanError` if the columns do not fit the destination. */
export function planFor(destination: Destination, columns: readonly Column[], settings: PlanSettings): Plan {
  let key = `${identityOf(settings.mapper)} ${settings.zone} ${settings.zoneIsChosen} ${settings.timeFormat} ${settings.unsafe}`
  for (const { name, type, read, readArray, readBytes, native } of columns) {
    key += ` ${identityOf(read)} ${identityOf(readArray)} ${identityOf(readBytes)} ${identityOf(native)} ${type?.family} ${type?.name} ${name.length} ${name}`
  }
  let plan = plans.get(destination)?.get(key)
  if (plan === undefined) {
    plan = makePlan(destination, columns, settings)
    const cache = plans.get(destination) ?? new BoundedCache(256, 1 << 19)
    cache.add(key, plan)
    plans.set(destination, cache)
  }
  return plan
}

/** The tree from which a plan is made, for tools that judge a query without running it. Throws as `planFor` does. */
export function planNodes(
  destination: Destination,
  columns: readonly Column[],
  settings: PlanSettings,
): ValueNode | GroupNode {
  const { zone, zoneIsChosen, timeFormat } = settings
  const context = { zone, zoneIsChosen, timeFormat, naming: settings.mapper[RULES].naming }
  return rootNode(defineDestination(destination), columns, context, settings.unsafe)
}

function makePlan(destination: Destination, columns: readonly Column[], settings: PlanSettings): Plan {
  const rules = settings.mapper[RULES]
  const root = planNodes(destination, columns, settings)
  const builderOf = rules.compile ? compile : interpret
  if (root.kind === 'group' && ownLists(root).length > 0) {
    const level = rootLevel(root, builderOf)
    const fold = (rules.compile ? compileFold(level) : undefined) ?? foldRow.bind(undefined, level)
    return { folds: true, reader: (mode) => foldingReader(level, fold, root.complete, mode) }
  }
  const build = builderOf(root)
  return { folds: false, reader: (mode) => new FlatReader(build, mode) }
}
