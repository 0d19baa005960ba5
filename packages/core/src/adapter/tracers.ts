type Method = (...args: never[]) => unknown

const verdicts = new WeakMap<Method, boolean>()

/** Whether a driver's method has been wrapped, as tracers do. `word` is one that the driver's own code has. */
export function isWrapped(method: Method, word: string): boolean {
  let wrapped = verdicts.get(method)
  if (wrapped === undefined) {
    wrapped = '__original' in method || !Function.prototype.toString.call(method).includes(word)
    verdicts.set(method, wrapped)
  }
  return wrapped
}

/** A method without the wrappers that say what they wrap. */
export function unwrapped<M extends Method>(method: M): M {
  return '__original' in method ? unwrapped(method.__original as M) : method
}
