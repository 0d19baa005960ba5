let forbidden = false

/**
 * Evaluates the source of a function, which sees `scope`'s values under their keys. Gives `undefined` where code
 * generation is forbidden. A name from a user or a database may enter `source` only as a JSON string literal.
 */
export function generate<F>(source: string, scope: Readonly<Record<string, unknown>>): F | undefined {
  if (forbidden) return undefined
  try {
    const make = new Function(
      'scope',
      `'use strict'; const { ${Object.keys(scope).join(', ')} } = scope; return ${source}`,
    )
    return make(scope) as F
  } catch (error) {
    if (!(error instanceof EvalError)) throw error
    forbidden = true
    return undefined
  }
}
