import fc from 'fast-check'
import { expect, test } from 'vitest'
import { utf8At } from '../../packages/core/src/adapter/bytes.ts'

test('text of any length reads as Buffer reads it, wherever a byte is not ASCII', () => {
  for (let length = 0; length <= 50; length++) {
    for (let odd = -1; odd <= length; odd++) {
      const bytes = Buffer.from(Array.from({ length: length + 2 }, (_, at) => (at === odd + 1 ? 128 : (at * 37) % 128)))
      expect(utf8At(bytes, 1, length + 1)).toBe(bytes.toString('utf8', 1, length + 1))
    }
  }
})

test('any text reads back', () => {
  const property = fc.property(fc.string({ unit: 'binary', maxLength: 20 }), fc.string(), (first, second) => {
    const bytes = Buffer.from(first + second)
    const cut = Buffer.byteLength(first)
    expect([utf8At(bytes, 0, cut), utf8At(bytes, cut, bytes.length)]).toEqual([first, second])
  })
  fc.assert(property, { seed: 1 })
})
