/** The lexical rules in which dialects differ. A rule that is left out is off. */
export interface Syntax {
  /** A backslash escapes the next character in `'…'` and `"…"`. */
  readonly backslashEscapes?: boolean
  /** A backslash escapes the next character in `E'…'`. */
  readonly escapeStrings?: boolean
  /** `$tag$…$tag$` is a string. */
  readonly dollarQuotes?: boolean
  /** `` `…` `` is a quoted name. */
  readonly backtickNames?: boolean
  /** `[…]` is a quoted name. */
  readonly bracketNames?: boolean
  /** `#` starts a comment. */
  readonly hashComments?: boolean
  /** `--` starts a comment only before white space. */
  readonly dashCommentNeedsSpace?: boolean
  /** A carriage return alone ends a line comment. */
  readonly returnEndsComment?: boolean
  /** Block comments nest. */
  readonly nestedComments?: boolean
  /** A block comment that starts with `!` or `M!` holds code. */
  readonly executableComments?: boolean
}

/** The rules for SQL of no stated dialect: standard SQL, and the extensions that clash with nothing common. */
export const COMMON_SYNTAX: Syntax = { escapeStrings: true, dollarQuotes: true, backtickNames: true }
