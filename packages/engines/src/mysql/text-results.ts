// A statement that is not prepared gets its values as text, in which a FLOAT has only six digits.

import type { Request } from '@rowbind/core'
import { mayWrite, Scanner, traitsOfEach } from '@rowbind/core/internal'
import type { Field } from './answers.ts'
import { dialect } from './dialect.ts'
import { FLOAT } from './types.ts'

/** Whether a text has to go unprepared, as it holds several statements. */
export const isSeveral = (sql: string): boolean => traitsOfEach(sql, dialect.syntax).length > 1

/** If results that came as text have lost digits, and their statements only read: each of those, to run prepared. */
export function rereadsOf({ sql }: Request, fields: readonly (Field | undefined)[]): Request[] | undefined {
  if (!fields.some((field) => field?.columnType === FLOAT)) return undefined
  const scanner = new Scanner(sql, dialect.syntax)
  const ends = [-1]
  while (scanner.next() !== 'end') if (scanner.keyword === ';') ends.push(scanner.start)
  const requests = ends.flatMap((end, at) => {
    const text = sql.slice(end + 1, ends[at + 1])
    return traitsOfEach(`${text};`, dialect.syntax).map((traits) => ({ sql: text, args: [], traits }))
  })
  const onlyReads = ({ sql: text, traits }: Request): boolean =>
    traits.verb === 'SELECT' && !text.includes(':=') && !mayWrite(text, traits, dialect)
  return requests.every(onlyReads) ? requests : undefined
}
