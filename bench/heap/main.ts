// Fails if distinct statements make the heap grow, or if some text takes more than linear time to read.
import { FACTOR, growth } from './growth.ts'
import { memoryAfter } from './statements.ts'

const MAX_HEAP_GROWTH = 1.25
/** Linear time gives 1 and quadratic time `FACTOR`. In between is room for caches and the garbage collector. */
const MAX_TIME_GROWTH = FACTOR / 4

const memory = await memoryAfter([100_000, 500_000, 1_000_000])
console.log('Memory after so many distinct statements:')
console.table(memory)
const [first = 0, ...later] = Object.values(memory).map(({ heapMiB }) => heapMiB)
const misses = later.some((heap) => heap > first * MAX_HEAP_GROWTH) ? ['The heap grows.'] : []

const ratios = await growth()
console.log(`Time for one character in a text ${FACTOR} times as long, as a ratio:`)
console.table(ratios)
for (const [name, ratio] of Object.entries(ratios))
  if (ratio > MAX_TIME_GROWTH) misses.push(`The time for ${name} is not linear.`)

for (const miss of misses) console.error(miss)
if (misses.length > 0) process.exitCode = 1
