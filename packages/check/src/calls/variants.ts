// A call whose SQL depends on conditions is judged once for each way in which they can turn out.
import { type Program, Reader } from '../evaluation/reader.ts'
import { Unknown } from '../partial/values.ts'
import { isError, type Problem, type Verdict } from '../verdict/verdict.ts'

const MAX_VARIANTS = 16

export interface Variant {
  readonly verdict: Verdict
  /** How each condition turned out. */
  readonly answers: ReadonlyMap<string, boolean>
}

/** Judges the variants: with every condition true, with every one false, and then with more and more of them turned. */
export async function variantsOf(program: Program, judge: (reader: Reader) => Promise<Verdict>): Promise<Variant[]> {
  const variants = new Map<string, Variant>()
  const plans = [{ given: new Map<string, boolean>(), others: true }]
  for (const [index, { given, others }] of plans.entries()) {
    if (index === MAX_VARIANTS) break
    const reader = new Reader(program, (condition) => given.get(condition) ?? others)
    const verdict = await judge(reader)
    const answers = [...reader.answers]
    variants.set(JSON.stringify(answers), { verdict, answers: reader.answers })
    if (index === 0 && answers.length > 1) plans.push({ given, others: false })
    for (const [at, [condition]] of others ? answers.entries() : [])
      if (!given.has(condition)) plans.push({ given: new Map([...answers.slice(0, at), [condition, false]]), others })
  }
  return [...variants.values()]
}

/** The engine's words may quote the SQL around a place, which differs between variants. */
const identityOf = ({ code, message, mark }: Problem): string => `${code} ${mark?.text ?? message}`

/** The condition that best tells the variants that have a problem from those that do not. */
function circumstance(having: readonly Variant[], all: readonly Variant[]): string {
  const [first] = having
  const others = all.filter((variant) => !having.includes(variant))
  const telling = [...(first?.answers ?? [])].filter(([condition, answer]) =>
    having.every(({ answers }) => answers.get(condition) === answer),
  )
  const [condition, answer] =
    telling.find(([name, value]) => others.every(({ answers }) => answers.get(name) !== value)) ?? telling[0] ?? []
  return condition === undefined ? 'In some cases' : `When ${new Unknown(condition).quoted} is ${answer}`
}

/** One verdict for all the variants. What is an error in only some of them may never happen, and so is a warning. */
export function combined(variants: readonly Variant[]): {
  problems: [Problem, Variant][]
  unchecked: string | undefined
} {
  const found = new Map<string, { problem: Problem; having: Variant[] }>()
  for (const variant of variants) {
    const counts = new Map<string, number>()
    for (const problem of variant.verdict.problems) {
      const identity = identityOf(problem)
      counts.set(identity, (counts.get(identity) ?? 0) + 1)
      const key = `${identity} ${counts.get(identity)}`
      const entry = found.get(key) ?? { problem, having: [] }
      entry.having.push(variant)
      if (!isError(problem)) entry.problem = problem
      found.set(key, entry)
    }
  }
  const problems = [...found.values()].map(({ problem, having }): [Problem, Variant] => {
    const first = having[0] as Variant
    if (having.length === variants.length) return [problem, first]
    return [
      { ...problem, severity: 'warning', message: `${circumstance(having, variants)}: ${problem.message}` },
      first,
    ]
  })
  return { problems, unchecked: variants.map(({ verdict }) => verdict.unchecked).find(Boolean) }
}
