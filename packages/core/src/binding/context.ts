import type { Mapper } from '@rowbind/mapper'
import type { EncodeContext } from '@rowbind/mapper/internal'
import type { Dialect } from '../adapter/dialect.ts'

/** What binding depends on besides the SQL and the arguments. */
export interface BindContext extends EncodeContext {
  readonly dialect: Dialect
  readonly mapper: Mapper
  readonly refuseEmptyLists: boolean
  /** Whether code may be generated. */
  readonly compiles: boolean
  /** The handle's option of that name. */
  readonly encode?: ((value: object) => unknown) | undefined
}
