import type { QueryError } from '@rowbind/core'
import type { LogSpan, Replication, Standing } from '@rowbind/core/internal'

type Ask = (sql: string) => Promise<readonly string[]>

/** Each server runs the comment that is meant for it, and skips the other. */
const either = (mysql: string, mariadb: string): string => `/*!50700 ${mysql} */ /*M! ${mariadb} */`

const STANDING = `SELECT @@global.read_only + 0, @@global.log_bin + 0, ${either(
  `'mysql', @@global.super_read_only + 0, @@global.gtid_mode, @@global.gtid_executed`,
  `'mariadb', @@global.wsrep_on + 0, @@global.gtid_binlog_pos, @@global.gtid_current_pos`,
)}`
const READ_ONLY = either('@@session.transaction_read_only', '@@session.tx_read_only')

/** Reads `uuid:1-5:7:tag:1-3,uuid:1`. */
function mysqlSpans(set: string): LogSpan[] {
  return set.split(',').flatMap((group) => {
    const [uuid = '', ...parts] = group.trim().split(':')
    let source = uuid
    return parts.flatMap((part): LogSpan[] => {
      const [, first, last = first] = /^(\d+)(?:-(\d+))?$/.exec(part) ?? []
      if (first !== undefined) return [[source, BigInt(first), BigInt(last as string)]]
      source = `${uuid}.${part}`
      return []
    })
  })
}

/**
 * Reads lists of `domain-server-number`, and keeps the latest of each domain. After a failover two servers may have
 * used the same number, so the server is part of the source.
 */
function mariadbSpans(lists: readonly string[]): LogSpan[] {
  const latest = new Map<string, LogSpan>()
  for (const [, domain = '', server, number = ''] of lists.join().matchAll(/(\d+)-(\d+)-(\d+)/g)) {
    if (BigInt(number) > (latest.get(domain)?.[2] ?? -1n))
      latest.set(domain, [`${domain}-${server}`, 0n, BigInt(number)])
  }
  return [...latest.values()]
}

async function standing(ask: Ask): Promise<Standing> {
  const [readOnly, logs, server, ...rest] = await ask(STANDING)
  const role = readOnly === '0' ? 'writable' : 'readOnly'
  // A replica need keep no log of its own.
  const unlogged =
    role === 'writable' && logs !== '1' ? 'The server gives its commits no GTIDs. Start it with log_bin.' : undefined
  if (server === 'mysql') {
    const [sealed, mode, set = ''] = rest
    const position = mode === 'ON' ? (unlogged ?? mysqlSpans(set)) : 'The server keeps no GTIDs. Set gtid_mode to ON.'
    return { role, sealed: sealed === '1', position }
  }
  const [galera, inLog = '', applied = ''] = rest
  if (galera !== '1')
    return {
      role,
      sealed: false,
      position: unlogged ?? mariadbSpans([applied]),
      logged: mariadbSpans([inLog, applied]),
    }
  const [, ready] = await ask(`SHOW GLOBAL STATUS LIKE 'wsrep_ready'`)
  return {
    role: ready === 'ON' ? role : 'notReady',
    sealed: false,
    position: 'A Galera node does not know of all that the others have committed. Set wsrep_sync_wait = 1 instead.',
  }
}

function refusal({ cause, message }: QueryError): ReturnType<Replication['refusal']> {
  const { errno } = Object(cause) as { errno?: number }
  if (errno === 1047) return 'notReady'
  // The first is for any option of the server that forbids a statement.
  return (errno === 1290 && /read.only/.test(message)) || errno === 1792 || errno === 1836 ? 'readOnly' : undefined
}

export const replication: Replication = {
  standing,
  refusal,
  longestRunning: `SELECT COALESCE(1000 * (MAX(time) + 1), 0) FROM information_schema.processlist
WHERE command IN ('Query', 'Execute', 'Prepare') AND id <> CONNECTION_ID()`,
  readOnlySession: {
    enter: `SET @rowbind_read_only = ${READ_ONLY}, ${READ_ONLY} = 1`,
    leave: `SET ${READ_ONLY} = @rowbind_read_only`,
  },
  refusesAhead: true,
}
