export type { Dialect } from '@rowbind/core'
