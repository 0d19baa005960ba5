// The life of a transaction or a savepoint. docs/architecture.md has the same table, and a test holds the two together.

export type Phase = 'starting' | 'managed' | 'open' | 'committing' | 'ended' | 'failed'
export type Step = 'manage' | 'handOver' | 'commit' | 'confirm' | 'rollback' | 'fail'

/** What may happen in each phase, and the phase that follows. Any other step changes nothing. */
export const TRANSITIONS: Readonly<Record<Phase, Readonly<Partial<Record<Step, Phase>>>>> = {
  /** BEGIN or SAVEPOINT is under way. */
  starting: { manage: 'managed', handOver: 'open', fail: 'failed' },
  /** A function runs in it, and its end is the transaction's. */
  managed: { commit: 'ended', rollback: 'ended', fail: 'ended' },
  /** Its user has it from `begin()`, and must end it. */
  open: { commit: 'committing', rollback: 'ended', fail: 'failed' },
  /** Its user's `commit()` is under way. */
  committing: { confirm: 'ended', fail: 'failed' },
  /** It ended as its user or its function decided. To end it again is a mistake. */
  ended: {},
  /** An abort or a failed commit ended it. A `rollback()` does nothing, so that it hides no error. */
  failed: {},
}

/** The one state of a transaction. */
export class Life {
  phase: Phase = 'starting'

  /** Whether it takes no more work. */
  get finished(): boolean {
    return this.phase !== 'starting' && this.phase !== 'managed' && this.phase !== 'open'
  }

  take(step: Step): void {
    this.phase = TRANSITIONS[this.phase][step] ?? this.phase
  }
}
