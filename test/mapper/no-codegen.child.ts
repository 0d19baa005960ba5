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
console.log(JSON.stringify({ forbidden, boxes, maps: scan(t.map(), ['a'], [[1]]) }))
