import type { EventEmitter } from 'node:events'
import type { Field } from './driver.ts'

/**
 * Passes on a command's rows as they arrive. With a callback the driver would keep every row until the last, and the
 * garbage collector would copy them all. Of the several results of a `CALL`, the first with rows counts.
 */
export function onRows(
  command: EventEmitter,
  describe: (fields: readonly Field[]) => void,
  take: (row: unknown[]) => void,
): EventEmitter {
  let described = false
  let wanted = false
  return command
    .on('fields', (fields: readonly Field[] | undefined) => {
      wanted = fields !== undefined && !described
      described ||= wanted
      if (fields !== undefined && wanted) describe(fields)
    })
    .on('result', (row: unknown[]) => {
      if (wanted) take(row)
    })
}
