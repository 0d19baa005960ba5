// The fast route leans on names and events that pg does not document. So it is first tried on each client, with an empty
// statement, which needs none of them to end.
import { unwrapped } from '@rowbind/core/internal'
import type { Client, Protocol } from '../client.ts'
import { activeQueryOf, type Bystander, OWN, queueOf } from './bystander.ts'
import { Messages } from './messages.ts'

const EVENTS = ['parameterDescription', 'bindComplete', 'readyForQuery']

/** A trial that is under way. */
export interface Proof {
  readonly works: Promise<boolean | undefined>
  /** Gives it up, unless it is sent. Tells whether it did. */
  readonly withdraw: () => boolean
}

export function prove(client: Client, bystander: Bystander): Proof {
  const protocol = client.connection as Protocol
  let sent = false
  let fail: (error: unknown) => void
  const works = new Promise<boolean | undefined>((resolve, reject) => {
    fail = reject
    // These are needed only when something goes wrong, but pg listens to them as well.
    const hasTheRest = protocol.listenerCount('errorMessage') > 1 && Array.isArray(queueOf(client))
    if (typeof protocol.stream?.write !== 'function' || !hasTheRest) return resolve(false)
    const heard = new Set<string>()
    const listeners = EVENTS.map((name) => [name, () => heard.add(name)] as const)
    let isFollowed = false
    const end = (holds: boolean | undefined): void => {
      for (const [name, listener] of listeners) protocol.off(name, listener)
      trial.callback()
      resolve(holds)
    }
    const trial = {
      [OWN]: true,
      text: '',
      callback() {},
      submit() {
        sent = true
        isFollowed = activeQueryOf(client) === trial && client.readyForQuery === false
        for (const [name, listener] of listeners) protocol.prependListener(name, listener)
        protocol.stream.write(new Messages().parse('', '').describeStatement('').bind('', []).execute(0).sync().bytes)
      },
      handleEmptyQuery() {},
      // Any error leaves it open, as one in an aborted transaction does.
      handleError: () => end(undefined),
      handleReadyForQuery: () =>
        end(isFollowed && heard.size === EVENTS.length && client.readyForQuery === true && !!bystander.status),
    }
    unwrapped(client.query).call(client, trial)
  })
  const withdraw = (): boolean => {
    if (!sent) fail(new Error('The statement was withdrawn.'))
    return !sent
  }
  return { works, withdraw }
}
