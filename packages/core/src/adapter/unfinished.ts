/**
 * What a connection throws where it knows more of a failure than the error says.
 *
 * - `unsent`: the server never ran the statement.
 * - `partial`: some or all of its writes may last.
 */
export class Unfinished {
  readonly error: unknown
  readonly effect: 'unsent' | 'partial'

  constructor(error: unknown, effect: 'unsent' | 'partial') {
    this.error = error
    this.effect = effect
  }
}
