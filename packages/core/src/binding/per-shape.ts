import type { AnyShape } from '@rowbind/mapper'
import type { BindContext } from './context.ts'

/** Keeps what `make` gives for each shape under each handle's settings, as a helper is called again for every query. */
export function perShape<T>(
  make: (shape: AnyShape, context: BindContext) => T,
): (shape: AnyShape, context: BindContext) => T {
  const kept = new WeakMap<BindContext, WeakMap<AnyShape, T>>()
  return (shape, context) => {
    const made = kept.get(context) ?? new WeakMap<AnyShape, T>()
    let result = made.get(shape)
    if (result === undefined) {
      result = make(shape, context)
      kept.set(context, made.set(shape, result))
    }
    return result
  }
}
