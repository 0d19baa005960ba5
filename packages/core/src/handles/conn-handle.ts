import type { ConnScope } from '../connections/conn-scope.ts'
import { Handle } from './handle.ts'
import type { Conn } from './queryer.ts'
import { startCall } from './settings.ts'

export class ConnHandle<RawConnection>
  extends Handle<RawConnection, RawConnection, ConnScope>
  implements Conn<RawConnection>
{
  get raw(): RawConnection {
    return this.scope.session.raw(this.settings.adapter)
  }

  async release(): Promise<void> {
    await this.scope.end(startCall(this.settings, undefined))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.release()
  }
}
