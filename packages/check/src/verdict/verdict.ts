/** Something that is wrong with a call, or may be. */
export interface Finding {
  /** An error: the call cannot succeed. A warning: it may fail or mislead. */
  readonly severity: 'error' | 'warning'
  /** The kind of problem, such as `'missing-column'`. */
  readonly code: string
  /** What is wrong, and how to mend it. */
  readonly message: string
}

/** A piece of the SQL. It is found in the source by its text, as the SQL that is sent differs from what is written. */
export interface Mark {
  readonly text: string
  /** How often the same text comes before it. */
  readonly earlier: number
}

export interface Problem extends Finding {
  readonly mark?: Mark | undefined
  /** What the engine does not know, if that is why it rejects the statement. */
  readonly absent?:
    | { readonly kind: 'table' | 'column' | 'function'; readonly name: string; readonly qualifier?: string | undefined }
    | undefined
}

export interface Verdict {
  readonly problems: readonly Problem[]
  /** Why the call, or a part of it, could not be judged. */
  readonly unchecked?: string | undefined
  /** The statement as it would be sent. */
  readonly sql?: string | undefined
}

export const isError = ({ severity }: Finding): boolean => severity === 'error'
/** The same problem as a warning, with why it may not be one. */
export const doubted = (problem: Problem, why: string): Problem => ({
  ...problem,
  severity: 'warning',
  message: `${problem.message} (${why})`,
})
export const unchecked = (reason: string): Verdict => ({ problems: [], unchecked: reason })
