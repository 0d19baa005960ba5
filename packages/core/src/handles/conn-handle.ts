import { ConnScope } from '../connections/conn-scope.ts'
import type { PinnedScope } from '../connections/pinned-scope.ts'
import type { Scope } from '../connections/scope.ts'
import { Handle } from './handle.ts'
import { checkOptions, RELEASE_RULES, type ReleaseOptions } from './options.ts'
import type { Conn } from './queryer.ts'
import { startCall } from './settings.ts'

/** Inside an ambient transaction its scope is that transaction, which keeps the connection. */
export class ConnHandle<RawConnection>
  extends Handle<RawConnection, RawConnection, PinnedScope & Scope>
  implements Conn<RawConnection>
{
  get raw(): RawConnection {
    return this.scope.session.raw(this.settings.adapter)
  }

  async release(options?: ReleaseOptions): Promise<void> {
    checkOptions(options, RELEASE_RULES)
    const { scope } = this
    const discard = options?.discard === true
    if (scope instanceof ConnScope) await scope.end(startCall(this.settings, undefined), discard)
    else if (discard) scope.discardLater?.()
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.release()
  }
}
