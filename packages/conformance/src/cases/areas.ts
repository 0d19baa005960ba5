import type { Suite } from '../harness/suite.ts'
import { batches } from './batches.ts'
import { binding } from './binding.ts'
import { fragments } from './fragments.ts'
import { handles } from './handles.ts'
import { joins } from './joins.ts'
import { nestedJson } from './nested-json.ts'
import { observing } from './observing.ts'
import { outcomes } from './outcomes.ts'
import { reading } from './reading.ts'
import { roundTrip } from './round-trip.ts'
import { sandboxes } from './sandbox.ts'
import { scripts } from './scripts.ts'
import { streams } from './streams.ts'
import { transactions } from './transactions.ts'
import { upserts } from './upserts.ts'
import { values } from './values.ts'
import { writing } from './writing.ts'

export const AREAS: Record<string, Suite[]> = {
  values,
  'round-trip': roundTrip,
  'nested-json': nestedJson,
  reading,
  joins,
  binding,
  writing,
  batches,
  upserts,
  fragments,
  handles,
  observing,
  transactions,
  outcomes,
  streams,
  scripts,
  sandbox: sandboxes,
}
