import type { Node } from 'oxc-parser'
import { changesBy } from './changes.ts'
import { OriginSearch } from './origins.ts'
import type { Project } from './project.ts'
import type { Binding } from './scopes.ts'

const found = new WeakMap<Project, Map<Binding, Node[]>>()

/** The places in other files that change the object or the array in an exported variable. */
export function changesElsewhere(binding: Binding, project: Project): readonly Node[] {
  let byBinding = found.get(project)
  if (byBinding === undefined) {
    byBinding = new Map()
    for (const module of project.modules.values()) {
      for (const { local } of module.program.body.flatMap((each) =>
        each.type === 'ImportDeclaration' ? each.specifiers : [],
      )) {
        const changing = (module.scopes.find(local.name, local)?.references ?? []).filter((use) => {
          const { any, keys } = changesBy([use])
          return any || keys.size > 0
        })
        const origin =
          changing.length === 0 ? undefined : new OriginSearch(project, false).ofName(local.name, local, module)
        if (origin?.kind === 'binding')
          byBinding.set(origin.binding, [...(byBinding.get(origin.binding) ?? []), ...changing])
      }
    }
    found.set(project, byBinding)
  }
  return byBinding.get(binding) ?? []
}
