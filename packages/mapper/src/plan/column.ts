import type { ColumnType } from '../values/column-type.ts'
import type { Zone } from '../values/time.ts'

/** The values of one row, in column order. */
export type Row = readonly unknown[]

/**
 * One column of a result. Its functions are never called for NULL. Plans are cached by their identity, so a source
 * should reuse them from one result to the next.
 */
export interface Column {
  /** As the engine reports it. */
  readonly name: string
  /** Lets a shape refuse a value whose text only looks like what it reads. */
  readonly type?: ColumnType | undefined
  /**
   * Turns a raw value into the form that shapes check: a number, bigint, boolean, `Uint8Array` or array of these, or
   * text for everything else, including decimals, times and JSON. Left out where raw values have that form.
   */
  readonly read?: ((raw: never) => unknown) | undefined
  /** Replaces `read` for `t.array`, where the source cannot tell by itself that the column holds arrays. */
  readonly readArray?: ((raw: never) => unknown) | undefined
  /** Replaces `read` for `t.bytes`, where a value has both a parsed and a binary form. */
  readonly readBytes?: ((raw: never) => unknown) | undefined
  /** Turns a raw value into what the driver would give, for unchecked destinations. `chosen`: the user set `zone`. */
  readonly native?: ((raw: never, zone: Zone, chosen?: boolean) => unknown) | undefined
}
