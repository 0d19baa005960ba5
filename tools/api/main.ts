// Holds the built types to API.md, or with --write rewrites it. Either way, every public symbol needs a doc comment.

import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { conclude, ROOT } from '../workspace.ts'
import { readApi } from './declarations.ts'
import { listingOf } from './listing.ts'
import { undocumented } from './undocumented.ts'

const path = join(ROOT, 'API.md')
const api = readApi()
const listing = listingOf(api)
if (process.argv.includes('--write')) writeFileSync(path, listing)

const problems = undocumented(api).map((name) => `${name} is public and has no doc comment. Write one.`)
const committed = readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
if (committed !== listing) {
  const [before, after] = [committed.split('\n'), listing.split('\n')]
  const line = after.findIndex((text, index) => text !== before[index])
  problems.push(
    `The public API differs from API.md, first at line ${line + 1}:\n- ${before[line]}\n+ ${after[line]}\nIf that is meant, run "pnpm api" and commit the result.`,
  )
}
conclude(problems, 'The public API is as API.md lists it, and all of it has doc comments.')
