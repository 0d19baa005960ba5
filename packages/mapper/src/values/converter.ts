/** Turns one value into another, or throws a `ValueError`. */
export type Converter = (value: unknown) => unknown
