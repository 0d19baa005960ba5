import type { Parameter } from '@rowbind/core'

/** Digits that are to be a `DECIMAL`, as they would be if they stood in the SQL. */
export class Digits {
  readonly text: string

  constructor(text: string) {
    this.text = text
  }
}

export type Value = Parameter | Digits

/** Whether JavaScript writes a number that is not zero with an exponent. */
export function hasExponent(value: number): boolean {
  return Math.abs(value) < 1e-6 || Math.abs(value) >= 1e21
}
