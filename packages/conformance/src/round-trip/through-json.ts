import { t } from '@rowbind/core'
import { equal } from '@rowbind/mapper/reflect'
import type { Handle } from '../harness/handle.ts'
import type { Dialect } from '../harness/servers.ts'
import { orElse, show } from './cells.ts'
import { SAMPLES } from './samples.ts'

/** A sample that reads as another value through JSON. */
interface Difference {
  type: string
  name: string
  direct: unknown
  nested: unknown
  text: string
}

const FUNCTIONS = {
  postgres: ['json_build_object', 'jsonb_build_object'],
  mysql: ['JSON_OBJECT'],
  sqlite: ['json_object'],
}

const FREE_TEXT = /^(?:|TEXT|text|character varying|VARCHAR.*|\w+TEXT)$/
const isNumberOrJson = (type: string): boolean =>
  /^(?:jsonb?|JSON|numeric.*|DECIMAL.*|\w*int|\w*INT(?: UNSIGNED)?|integer)$/.test(type)

/** What the engine does as it writes the JSON, and no reader can undo. docs/mapping.md lists the same. */
export function isEnginesOwn({ type, name, direct, nested }: Difference): boolean {
  if (type === 'FLOAT') return Math.abs(Number(nested) / Number(direct) - 1) < 1e-5
  if (name === 'json') return !isNumberOrJson(type) && (typeof nested === 'string' || type.endsWith('[]'))
  return name === 'string' && !FREE_TEXT.test(type) && (/^json/i.test(type) || !isNumberOrJson(type))
}

const attempt = <T>(work: Promise<T>): Promise<T | undefined> => orElse(undefined, work)

/** Stores every sample in one column type. Gives the cells that JSON reads as another value, and how many it reads alike. */
export async function tryThroughJson(
  db: Handle,
  engine: Dialect,
  type: string,
): Promise<{ different: Difference[]; alike: number }> {
  const different: Difference[] = []
  let alike = 0
  await db.exec(`CREATE TEMPORARY TABLE cell (k INT, v ${type})`)
  let k = 0
  for (const [name, [field, values]] of Object.entries(SAMPLES)) {
    const shape = t.struct({ v: field })
    for (const v of values) {
      if (!(await attempt(db.exec('INSERT INTO cell VALUES (:k, :v)', { k: ++k, v }, { shape })))) continue
      const direct = await attempt(db.get(shape, 'SELECT v FROM cell WHERE k = ?', [k]))
      if (direct === undefined) continue
      for (const build of FUNCTIONS[engine]) {
        const nested = await attempt(db.get(t.json(shape), `SELECT ${build}('v', v) FROM cell WHERE k = ?`, [k]))
        if (nested === undefined) continue
        if (equal(shape, direct, nested)) alike++
        else
          different.push({
            type,
            name,
            direct: direct.v,
            nested: nested.v,
            text: `${type}: ${name} ${show(direct.v)} -> ${show(nested.v)}`,
          })
      }
    }
  }
  await db.exec('DROP TABLE cell')
  return { different, alike }
}
