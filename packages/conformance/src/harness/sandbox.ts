import type { DB } from '@rowbind/core'
import { sandbox as typedSandbox } from '@rowbind/core/testing'
import { type Handle, loosen } from './handle.ts'

export const sandbox = async (db: object): Promise<Handle> => loosen(await typedSandbox(db as DB))
