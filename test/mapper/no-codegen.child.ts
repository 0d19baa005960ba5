import { connect } from '../../packages/better-sqlite3/src/index.ts'
import { utf8At } from '../../packages/core/src/adapter/bytes.ts'
import { scan, t } from '../../packages/mapper/src/index.ts'

let forbidden = false
try {
  new Function('')
} catch {
  forbidden = true
}

const Box = t.struct({ id: t.int().key(), items: t.many(t.struct({ name: t.string() })) })
const boxes = scan(
  Box,
  ['id', 'name'],
  [
    [1, 'a'],
    [2, null],
    [1, 'b'],
  ],
)
const db = await connect(':memory:')
const bound = Array.from({ length: 1000 }, (_, n) => db.bind('SELECT :n', { n })).at(-1)
const text = utf8At(Buffer.from('a short one'), 2, 7)
console.log(JSON.stringify({ forbidden, boxes, bound, text, maps: scan(t.map(), ['a'], [[1]]) }))
