import { Mapper, ScanError, scan } from 'rowbind/mapper'
import { describe, expect } from 'vitest'

/** Declares the same tests for compiled and for interpreted plans. `read` is `scan`, with a mapper's options too. */
export function inBothModes(title, tests) {
  describe.each([
    ['compiled', true],
    ['interpreted', false],
  ])(`${title}, %s`, (_mode, compile) => {
    const plain = new Mapper({ compile })
    tests((destination, columns, rows, { naming = undefined, ...options } = {}) =>
      scan(destination, typeof columns === 'string' ? columns.split(' ') : columns, rows, {
        mapper: naming === undefined ? plain : new Mapper({ ...naming, compile }),
        ...options,
      }),
    )
  })
}

/** The `ScanError` that `work` throws, after checking that its message holds every one of `words`. */
export function refusal(work, ...words) {
  let error: unknown
  try {
    work()
  } catch (thrown) {
    error = thrown
  }
  expect(error).toBeInstanceOf(ScanError)
  for (const word of words) expect((error as ScanError).message).toContain(word)
  return error as ScanError
}
