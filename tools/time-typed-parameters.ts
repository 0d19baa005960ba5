// Times the compiler on a file of 300 different queries, with their parameters checked and unchecked.

import { join } from 'node:path'
import ts from 'typescript'
import { compilerOptions, programOf, ROOT } from './workspace.ts'

const QUERIES = 300
const ROUNDS = 5
const PATH = join(ROOT, 'test/queries.mts')

/** Every tenth query lacks a value, to show that the check has run. */
function query(n: number, suffix: string): string {
  return `export const q${n} = db.select(Row, \`
    SELECT o.id, o.total::text AS "total", c.name -- query ${n}, isn't :cached
    FROM order_${n} o JOIN customer c ON c.id = o.customer_id /* :no parameter */
    WHERE o.shop_id = :shop_id_${n} AND o.state IN (:states) AND o.note <> 'at 12:30 :sharp'
      AND o.created_at >= :period.starts_at AND (:min_total IS NULL OR o.total > :min_total)
    ORDER BY o.created_at DESC LIMIT :page_size\`${suffix},
    { shopId${n}: 1, states: ['paid'], period: { startsAt: new Date() }, minTotal: 5${n % 10 === 0 ? '' : ', pageSize: 20'} })`
}

function secondsToCheck(suffix: string, expectedErrors: number): number {
  const text = `import { type DB, t } from 'rowbind'
    declare const db: DB
    const Row = t.struct({ id: t.int(), total: t.decimal(), name: t.string() })
    ${Array.from({ length: QUERIES }, (_, n) => query(n, suffix)).join('\n')}`
  const program = programOf(new Map([[PATH, text]]), compilerOptions())
  program.getTypeChecker()
  const started = performance.now()
  const errors = program.getSemanticDiagnostics(program.getSourceFile(PATH))
  const seconds = (performance.now() - started) / 1000
  const named = errors.filter(({ messageText }) =>
    ts.flattenDiagnosticMessageText(messageText, '').includes('a value for :page_size'),
  )
  if (errors.length === expectedErrors && named.length === expectedErrors) return seconds
  throw new Error(`Expected ${expectedErrors} errors that name :page_size; found ${named.length} of ${errors.length}.`)
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  checked: secondsToCheck('', QUERIES / 10),
  unchecked: secondsToCheck(' as string', 0),
}))
console.log(`TypeScript ${ts.version}, ${QUERIES} queries, ${ROUNDS} rounds`)
for (const kind of ['checked', 'unchecked'] as const) {
  const times = rounds.map((round) => round[kind]).sort((a, b) => a - b)
  console.log(`${kind}: median ${times[ROUNDS >> 1]?.toFixed(2)} s, slowest ${times.at(-1)?.toFixed(2)} s`)
}
