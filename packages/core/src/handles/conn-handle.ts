import type { ConnScope } from '../connections/conn-scope.ts'
import { Handle } from './handle.ts'
import { type Settings, startCall } from './settings.ts'

/** A `Conn`. */
export class ConnHandle extends Handle<ConnScope> {
  protected view(settings: Settings): ConnHandle {
    return new ConnHandle(this.scope, settings)
  }

  get raw(): unknown {
    this.scope.session.exposed = true
    return this.settings.adapter.rawOf(this.scope.session.connection)
  }

  async release(): Promise<void> {
    await this.scope.end(startCall(this.settings, undefined))
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.release()
  }
}
