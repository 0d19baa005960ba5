import type { LogSpan, Replication, Standing } from '@rowbind/core/internal'

/**
 * The primary's insert position covers commits that are not yet flushed. A standby's timeline is the latest that it is
 * known to follow: only a member of `pg_read_all_stats` sees the one that it receives, and the others lag.
 */
const STANDING = `SELECT standby::text, pg_catalog.current_setting('transaction_read_only'), system_identifier::text,
  CASE WHEN standby THEN GREATEST((SELECT received_tli FROM pg_catalog.pg_stat_wal_receiver),
      (pg_catalog.pg_control_checkpoint()).timeline_id, (pg_catalog.pg_control_recovery()).min_recovery_end_timeline)
    ELSE ('x' || pg_catalog.left(pg_catalog.pg_walfile_name(pg_catalog.pg_current_wal_insert_lsn()), 8))::bit(32)::int
  END::text,
  (CASE WHEN standby THEN pg_catalog.pg_last_wal_replay_lsn() ELSE pg_catalog.pg_current_wal_insert_lsn() END - '0/0')::text,
  wal_block_size::text, bytes_per_wal_segment::text
FROM pg_catalog.pg_is_in_recovery() AS standby, pg_catalog.pg_control_system(), pg_catalog.pg_control_init()`

const [PAGE_HEADER, SEGMENT_HEADER] = [24n, 40n]
const MAX_LSN = 2n ** 64n - 1n

/** On a new page, the insert position is past the header, where no record ends and so no standby ever stands. */
function endOfLastRecord(lsn: bigint, pageSize: bigint, segmentSize: bigint): bigint {
  const header = lsn % segmentSize < pageSize ? SEGMENT_HEADER : PAGE_HEADER
  return lsn % pageSize <= header ? lsn - (lsn % pageSize) : lsn
}

async function standing(ask: (sql: string) => Promise<readonly string[]>): Promise<Standing> {
  const [standby, readOnly, system, timeline, lsn = '', pageSize = '', segmentSize = ''] = await ask(STANDING)
  const last = endOfLastRecord(BigInt(lsn), BigInt(pageSize), BigInt(segmentSize))
  return {
    role: readOnly === 'on' ? 'readOnly' : 'writable',
    sealed: standby === 'true',
    position: [[`${system}.${timeline}`, 0n, last]],
  }
}

/** Only a commit that has logged something makes the server flush at once. An empty message is the least there is. */
function sendUpTo([span]: readonly LogSpan[]): string | undefined {
  if (span === undefined || span[2] > MAX_LSN) return undefined
  const lsn = `'${(span[2] >> 32n).toString(16)}/${(span[2] & 0xffff_ffffn).toString(16)}'`
  return `SELECT pg_catalog.set_config('synchronous_commit', 'local', true),
  pg_catalog.pg_logical_emit_message(true, 'rowbind', ''::text)::text
WHERE pg_catalog.pg_current_wal_flush_lsn() < ${lsn} AND ${lsn} <= pg_catalog.pg_current_wal_insert_lsn()`
}

export const replication: Replication = {
  standing,
  sendUpTo,
  refusal: ({ code }) => (code === '25006' ? 'readOnly' : undefined),
  longestRunning: `SELECT (1000 * COALESCE(EXTRACT(epoch FROM pg_catalog.now() - pg_catalog.min(query_start)), 0))::text
FROM pg_catalog.pg_stat_activity WHERE state = 'active' AND usename = SESSION_USER`,
}
