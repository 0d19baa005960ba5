// Statements are sent ahead here, over a connection's `ahead`. What they give is what they would give in turn.
import type { Company, ExecResult, Request } from '../adapter/adapter.ts'
import type { Call, Failure } from './call.ts'
import { Member } from './member.ts'
import type { Scope } from './scope.ts'
import type { Session } from './session.ts'
import type { CountingSink } from './sinks.ts'

/** The most calls that share a turn. More wait for the next, which bounds what is in flight. */
const MAX_CALLS = 512

/** Whether a call's statement may travel with others. A cancel could hit a neighbour, so one that can be stopped may not. */
export const mayTravel = ({ traits }: Request, { watch }: Call): boolean => traits.data && watch === undefined

/** Overlapping calls that take one turn on a connection. */
export class Convoy {
  readonly members: Member[] = []

  get isFull(): boolean {
    return this.members.length >= MAX_CALLS
  }

  join(request: Request, sink: CountingSink | undefined, call: Call): Promise<ExecResult> {
    return new Promise((resolve, reject) => {
      const end = (result: ExecResult | undefined, failure: Failure): void =>
        failure === undefined ? resolve(result as ExecResult) : reject(failure.error)
      this.members.push(new Member(request, sink, call, end))
    })
  }

  /** Ends every call with the reason that there is no connection for it. */
  readonly refuse = (error: unknown): void => {
    for (const member of this.members) member.end(undefined, { error })
  }

  /** Runs the calls, and gives the connection back. The first are sent before this returns. */
  run(scope: Scope, session: Session, company?: Company): void {
    void runInOrder(scope, session, this.members, company, () => scope.release(session))
  }
}

/**
 * Runs statements on an acquired connection, as many at a time as it takes, and ends each of them. It never rejects.
 * A batch stops at its first failure, and the rest get no ending.
 */
export async function runInOrder(
  scope: Scope,
  session: Session,
  members: readonly Member[],
  given: Company | undefined,
  onEnd?: () => void,
): Promise<void> {
  let most = members.length
  for (let at = 0; at < members.length; ) {
    const first = members[at] as Member
    if (at > 0 && session.needsRefresh) await session.refresh(first.call)
    let last: Member = first
    let ending: [ExecResult | undefined, Failure]
    try {
      scope.admit(first.request)
      const company = given ?? companyOf(scope, session)
      const fellows = company === undefined ? [] : session.fellows(members, at, most)
      if (fellows.length > 1) {
        const done = await session.runTogether(fellows, company as Company)
        // What was passed over is sent again, so after a short flight the next is short too.
        most = done.count < fellows.length ? done.count * 2 : most * 2
        at += done.count
        if (done.last === undefined) continue
        at--
        last = members[at] as Member
        ending = done.last
      } else {
        first.announce(session.adapter.driverName)
        ending = await session.runAlone(first)
      }
      scope.settle(session, last.request, ending[1])
    } catch (error) {
      ending = [undefined, { error }]
    }
    const stops = ++at === members.length || (given === 'batch' && ending[1] !== undefined)
    if (stops) onEnd?.()
    last.end(...ending)
    if (stops) return
  }
}

/** In a transaction of its owner's, nothing could keep a statement from committing after that has ended. */
function companyOf(scope: Scope, { connection }: Session): Company | undefined {
  if (scope.engineTransaction !== undefined) return 'transaction'
  return connection.state() === 'idle' ? 'alone' : undefined
}
