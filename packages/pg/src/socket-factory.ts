// A cancel request needs a second socket, made as the first was. pg calls a client's `stream` factory and then forgets
// it, so it is noted here as it passes through the constructor of pg's protocol layer.

const FACTORY = Symbol.for('rowbind.pg.socketFactory')

/** Has the clients that a copy of pg makes from now on remember their factory. They behave as before. */
export function noteSocketFactories(protocolPrototype: object | undefined): void {
  if (protocolPrototype === undefined || 'stream' in protocolPrototype) return
  Reflect.defineProperty(protocolPrototype, 'stream', {
    configurable: true,
    set(this: object, value: unknown) {
      Object.defineProperty(this, 'stream', { value, writable: true, enumerable: true, configurable: true })
      if (typeof value === 'function') Object.defineProperty(this, FACTORY, { value })
    },
  })
}

export function socketFactoryOf(protocol: object): unknown {
  return Reflect.get(protocol, FACTORY)
}
