import { generate } from '../base/generate.ts'
import { allNullCode } from '../plan/compile.ts'
import { NO_LISTS } from '../plan/reader.ts'
import { type Fold, keyAt, keyOfOne, refuseSecondOne } from './fold-row.ts'
import type { Level } from './level.ts'
import { findRun, newSiblings } from './siblings.ts'

/**
 * Generates `foldRow` for one level, with its loops unrolled and its columns as constants. The interpreter takes twice
 * the time, as all levels share its call sites. Gives `undefined` where code generation is forbidden.
 */
export function compileFold(level: Level): Fold | undefined {
  const { build, identity, below, ones, width } = level
  if (identity === undefined) {
    return generate('(list, row, rowNumber) => { list.items.push(build(row, rowNumber, NO_LISTS)) }', {
      build,
      NO_LISTS,
    })
  }
  const lists = below.map((_, index) => `list${index}`)
  const run = ['key', ...lists, ...ones.map((_, index) => `keyOfOne(row, level.ones[${index}])`)]
  const source = `function fold(list, row, rowNumber) {
    let key = ${identity.length === 1 ? `row[${identity[0]}]` : 'null'}
    if (!Number.isInteger(key)) key = keyAt(level, row)
    const { slots } = list
    let run = findRun(list, ${width}, key)
    if (run < 0) {
      run = slots.length
      ${lists.map((name) => `const ${name} = newSiblings()`).join('\n')}
      list.items.push(build(row, rowNumber, ${lists.length === 0 ? 'NO_LISTS' : `[${lists.join(', ')}]`}))
      list.runs?.set(key, run)
      slots.push(${run.join(', ')})
    } ${ones.length === 0 ? '' : 'else refuseSecondOne(level, list, run, row, rowNumber)'}
    ${below.map(({ columns }, index) => `if (!(${allNullCode(columns)})) fold${index}(slots[run + ${1 + index}], row, rowNumber)`).join('\n')}
  }`
  const folds = Object.fromEntries(below.map((inner, index) => [`fold${index}`, compileFold(inner)]))
  return generate(source, { ...folds, level, build, findRun, keyAt, keyOfOne, newSiblings, refuseSecondOne, NO_LISTS })
}
